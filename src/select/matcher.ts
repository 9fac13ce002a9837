import { selectOperation } from '../checks/query.js'
import { prepare } from '../core/prepare.js'
import type { FactoryOptions, Scope, Table } from '../core/protocol.js'
import { isList } from '../core/values/guards.js'
import type { KnownCommands } from '../types/known-commands.js'

/** A compiled query. */
export interface Matcher {
  (value: unknown): boolean
}

export type MatcherFactory = <const Query, const Commands extends Table = []>(
  query: Query & KnownCommands<Query, Commands>,
  commands?: readonly [...Commands] | FactoryOptions,
  options?: FactoryOptions,
) => Matcher

/**
 * Compiles a query to a predicate.
 *
 * @example [{ age: 9 }, { age: 30 }].filter(matcher({ age: [$GT, 17] })) // => [{ age: 30 }]
 */
export const matcher = ((query: unknown, table?: Table) => {
  const { step, nestable } = prepare(selectOperation, query, isList(table) ? table : [])
  return Object.assign((node: unknown) => step(node, { node } as Scope), nestable)
}) as MatcherFactory
