import { selectOperation } from '../checks/query.js'
import { selectCommands } from '../checks/table.js'
import { compile, findCommand, isAnyCommand, toJSON } from '../core/compile.js'
import { checkDepth } from '../core/errors.js'
import type { Command, Scope, Table } from '../core/protocol.js'
import { sortedKeys, type Node } from '../core/values/access.js'
import { isContainer, isList, isObject, isPlain } from '../core/values/guards.js'
import type { Loose } from '../types/loose.js'
import { structQueryCommands } from './struct-queries.js'

type Selected<Item> = Item extends readonly unknown[] | Date
  ? Item
  : Item extends object
    ? Item & { $KEY: Loose }
    : Item

/** What `select` lists for a collection. */
type Selection<Children> = unknown extends Children
  ? Loose[]
  : Children extends readonly (infer Item)[]
    ? Selected<Item>[]
    : Children extends object
      ? Selected<Children[keyof Children]>[]
      : Loose[]

const withoutUndefined = (query: unknown, depth: number): unknown => {
  if (!isContainer(query) || isAnyCommand(query)) return query
  checkDepth(depth)
  if (isList(query)) return query.map((item) => withoutUndefined(item, depth + 1))
  const copy = { ...query }
  for (const [key, value] of Object.entries(query)) {
    if (value === undefined) delete copy[key]
    else copy[key] = withoutUndefined(value, depth + 1)
  }
  return copy
}

/**
 * Lists the children of a list or a map that match a query. A map comes as a shallow copy, with its `$KEY`.
 *
 * @example select({ a: { n: 1 }, b: { n: 2 } }, { n: 2 }) // => [{ n: 2, $KEY: 'b' }]
 */
export const select = <Children>(
  children: Children,
  query: unknown,
  options?: { commands?: Table },
): Selection<Children> => {
  const selected: unknown[] = []
  if (query !== undefined) {
    const cleaned = withoutUndefined(query, 1)
    const table = [...selectCommands, ...structQueryCommands, ...(options?.commands ?? [])]
    // As values, struct's three are a validator's commands.
    const adapt = (command: Command): Command =>
      structQueryCommands.some(({ name }) => name === command.name)
        ? findCommand({ table, path: [] }, toJSON.call(command))
        : command
    const step = compile({ ...selectOperation, table, path: [], adapt }, cleaned)
    const matches = (node: unknown): unknown => step(node, { node } as Scope)
    // struct adds the key before it tests, so a query may ask for it.
    const testsKey = JSON.stringify(cleaned, (_key, value) => (typeof value === 'bigint' ? 0 : value))?.includes(
      '"$KEY":',
    )
    for (const $KEY of isObject(children) ? sortedKeys(children) : []) {
      const child = (children as Node)[$KEY]
      if (!testsKey && !matches(child)) continue
      const record = isPlain(child) ? { ...child, $KEY } : child
      if (!testsKey || matches(record)) selected.push(record)
    }
  }
  return selected as Selection<Children>
}
