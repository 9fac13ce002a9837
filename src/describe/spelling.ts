import { byName, isAnyCommand, isCommand, toJSON } from '../core/compile.js'
import type { Command, Nestable, Table } from '../core/protocol.js'
import { write } from '../core/values/access.js'
import { isContainer, isList, isObject, isPlain, type PlainMap } from '../core/values/guards.js'

/** The name in backticks of a command in either spelling. */
export const nameIn = (written: unknown): string | undefined =>
  isAnyCommand(written) ? (isCommand(written) ? written : toJSON.call(written as Command)) : undefined

export const nestedIn = (spec: unknown): Nestable['~nested'] | undefined =>
  typeof spec === 'function' ? (spec as Partial<Nestable>)['~nested'] : undefined

/** The commands that `keyed` has put into a map. */
export const keyedIn = (map: object): Command[] =>
  Object.getOwnPropertySymbols(map)
    .map((symbol) => (map as Record<symbol, Command>)[symbol])
    .filter(isAnyCommand)

/**
 * A spec in its backtick form, with its functions and Dates as they are. The commands that it brought along are added to `found`.
 * Past the depth that any spec may have, it is left for the engine to refuse.
 */
export const spellOut = (spec: unknown, found: Command[] = [], around = new Set()): unknown => {
  const nested = nestedIn(spec)
  if (nested) {
    found.unshift(...nested.settings.table)
    return spellOut(nested.spec, found, around)
  }
  if (isAnyCommand(spec) && !isCommand(spec)) {
    found.push(spec as Command)
    return nameIn(spec)
  }
  if (!isContainer(spec) || isForeignSchema(spec) || around.has(spec) || around.size > 1000) return spec
  found.push(...keyedIn(spec))
  around.add(spec)
  const copy = isList(spec) ? [] : {}
  for (const key of Object.keys(spec)) write(copy, key, spellOut(spec[key], found, around))
  around.delete(spec)
  return copy
}

/** A spec in its backtick form, and a table that has its commands, for the tools that read it. */
export const withTable = (spec: unknown, table: Table): [spec: unknown, table: Table] => {
  const found: Command[] = []
  const spelt = spellOut(spec, found)
  return [spelt, [...table, ...new Set(found)]]
}

/** The spec that a nested validator, transformer or matcher stands for. Anything else stays. */
export const unnested = (spec: unknown): unknown => (nestedIn(spec) ? unnested(nestedIn(spec)!.spec) : spec)

/** A map of the spec, and no command or other library's schema. */
export const isMapSpec = (spec: unknown): spec is PlainMap =>
  isPlain(spec) && !isAnyCommand(spec) && !isForeignSchema(spec)

/** A map of the spec that names at least one field. */
export const hasFields = (spec: unknown): spec is PlainMap => isMapSpec(spec) && !Object.keys(spec).every(isCommand)

export const isForeignSchema = (spec: unknown): boolean => isObject(spec) && '~standard' in spec

/** Whether a name without backticks, which may end in order digits, stands for the command. */
export const isNameOf = (name: string, command: Command): boolean =>
  !!byName(name, (each) => each === command.name || undefined)
