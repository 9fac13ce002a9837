import { compileQuery } from '../../checks/query.js'
import { compileFrom, hasArguments } from '../../core/arguments.js'
import type { Command, Scope, Site } from '../../core/protocol.js'
import { write } from '../../core/values/access.js'
import { isObject, isPlain } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'

const keysIn = (query: unknown): string[] =>
  isObject(query) ? Object.entries(query).flatMap(([key, value]) => [key, ...keysIn(value)]) : []

/** The enclosing map. In a validator, the given keys show their cleaned values, once they have been validated. */
const subjectOf = (site: Site, scope: Scope, keys: string[]): unknown => {
  if (site.throws || !scope.out || !isPlain(scope.node)) return scope.node
  scope.view ??= { ...scope.node }
  for (const key of keys) if (Object.hasOwn(scope.out, key)) write(scope.view, key, scope.out[key])
  return scope.view
}

/**
 * `[$IF, query, then, else?]`: `then` if the enclosing map matches the query. With no `else`, a transform gives nothing and a validator passes the value.
 *
 * @example transform({ age: 20 }, { group: ['`$IF`', { age: { '`$GTE`': 18 } }, 'adult', 'child'] }) // => { group: 'adult' }
 */
export const $IF: Command<'$IF'> = {
  name: '$IF',
  list: (site, list) => {
    if (site.op === 'select' || !hasArguments(list, 2, 3)) return
    const matches = compileQuery(site, list[1], 1)
    const keys = keysIn(list[1])
    const [whenTrue, whenFalse = (value: unknown) => (site.op === 'validate' ? value : undefined)] = compileFrom(
      { ...site, mayEnd: true },
      list,
      2,
    )
    return (value, scope) => {
      const enclosing = scope.dot ?? scope
      return (matches(subjectOf(site, enclosing, keys), enclosing.up ?? enclosing) ? whenTrue : whenFalse)(value, scope)
    }
  },
}

export const ifDescription: BuiltIn = {
  command: $IF,
  usage: '[$IF, query, then, else?]',
  role: 'other',
  parameters: ['query', 'spec'],
}
