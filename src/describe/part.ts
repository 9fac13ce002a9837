import { findCommand, isCommand } from '../core/compile.js'
import { splitPath } from '../core/path.js'
import type { Command, Key, Table } from '../core/protocol.js'
import { readKeys } from '../core/values/access.js'
import { isList } from '../core/values/guards.js'

/** A place in a spec. */
export interface Part {
  spec: unknown
  path: Key[]
  /** The `$DEFS` around it, from the nearest outwards. */
  defs: Part[]
  /** The spec of the nearest `$ROOT` around it. */
  root?: Part
  /** The tag fields of each `$CASE` around this value, which its map need not name. */
  tags?: string[]
}

export const rootPart = (spec: unknown): Part => ({ spec, path: [], defs: [] })

export const partAt = ({ spec, path, defs, root, tags }: Part, ...keys: Key[]): Part => ({
  spec: readKeys(spec, keys),
  path: [...path, ...keys],
  defs,
  root,
  // The items of a command list are for the same value, and the fields of a map are not.
  tags: isList(spec) ? tags : undefined,
})

/** The items of the list at `part`, from index `start` on. */
export const partsFrom = (part: Part, start: number): Part[] =>
  (part.spec as unknown[]).map((_spec, index) => partAt(part, index)).slice(start)

/** The body of the `$DEFS`, or of the `$ROOT`, at `part`. */
export const bodyOf = (part: Part): Part => {
  if ((part.spec as unknown[]).length > 2) return { ...partAt(part, 2), defs: [partAt(part, 1), ...part.defs] }
  const root = { ...partAt(part, 1), defs: [] }
  return { ...root, root }
}

/** What the `$REF` at `part` names. */
export const targetOf = (part: Part, root: unknown): Part => {
  const name = (part.spec as string[])[1]
  const index = part.defs.findIndex(({ spec }) => Object.hasOwn(spec as object, name))
  const target =
    index < 0
      ? partAt(part.root ? { ...part.root, root: part.root } : rootPart(root), ...splitPath(name))
      : { ...partAt(part.defs[index], name), defs: part.defs.slice(index) }
  return { ...target, tags: part.tags }
}

/** The name and the arguments of the command that a part is, if it is one. */
export const commandAt = ({ spec, path }: Part, table: Table): [command: Command, args?: unknown[]] | undefined => {
  const head = isList(spec) ? spec[0] : spec
  const command = isCommand(head) && findCommand({ table, path }, head)
  if (command && !isList(spec)) return [command]
  return command && command.list ? [command, (spec as unknown[]).slice(1)] : undefined
}

export interface Probe {
  /** What a part gives for a value, or nothing if it refuses it. */
  (part: Part, value: unknown): { output: unknown } | undefined
  /** Whether a part is a spec, and not a literal argument. */
  has(part: Part): boolean
}
