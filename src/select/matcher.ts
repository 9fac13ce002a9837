import { selectOperation } from '../checks/query.js'
import { compile } from '../core/compile.js'
import type { Options, Scope, Table } from '../core/protocol.js'
import type { KnownCommands } from '../types/known-commands.js'

export type MatcherFactory = <const Query, const Commands extends Table = []>(
  query: Query & KnownCommands<Query, Commands>,
  commands?: Commands,
  options?: Options,
) => (value: unknown) => boolean

/**
 * Compiles a query to a predicate.
 *
 * @example [{ age: 9 }, { age: 30 }].filter(matcher({ age: { '`$GT`': 17 } }, [$GT])) // => [{ age: 30 }]
 */
export const matcher: MatcherFactory = (query: unknown, table: Table = []) => {
  const step = compile({ ...selectOperation, table, path: [] }, query)
  return (node) => step(node, { node } as Scope) as boolean
}
