import { compileFrom, hasArguments } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import { splitPath } from '../../core/path.js'
import type { Command, Scope } from '../../core/protocol.js'
import { rootKeeper } from '../../core/root.js'
import { write } from '../../core/values/access.js'
import { isContainer, isMap, isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { anyOfExported } from '../../describe/exporter.js'
import { partsFrom } from '../../describe/part.js'
import { cleanValue, siblingsOf } from '../../checks/clean-value.js'
import { compileQuery } from '../../checks/query.js'

/** Every key that a query may ask for: its own, and the first of each text that could be a path. */
const keysIn = (query: unknown): string[] =>
  isContainer(query)
    ? Object.entries(query).flatMap(([key, value]) => [key, ...keysIn(value)])
    : isString(query)
      ? splitPath(query).slice(0, 1)
      : []

/** The enclosing map. In a validator, the given keys show their clean values. */
const subjectOf = (scope: Scope, keys: string[]): unknown => {
  if (!scope.shape || !isMap(scope.node)) return scope.node
  const values = keys.map((key) => cleanValue(scope, key))
  const view = (siblingsOf(scope).view ??= { ...scope.node })
  for (const [index, key] of keys.entries())
    if (Object.hasOwn(view, key) || values[index] !== undefined) write(view, key, values[index])
  return view
}

/**
 * `[$IF, query, then, else?]`: `then` if the enclosing map matches the query. With no `else`, a transform gives nothing and a validator passes the value.
 *
 * @example transform({ age: 20 }, { group: [$IF, { age: keyed($GTE, 18) }, 'adult', 'child'] }) // => { group: 'adult' }
 */
export const $IF: Command<'$IF'> = {
  name: '$IF',
  toJSON,
  list: (site, list) => {
    if (site.op === 'select' || !hasArguments(list, 2, 3)) return
    // Outside any map of a validator, the query is for the root.
    if (site.op === 'validate' && site.rest === undefined) site.onRootPath?.(rootKeeper)
    const matches = compileQuery(site, list[1], 1)
    const keys = [...new Set(keysIn(list[1]))]
    const [whenTrue, whenFalse = (value: unknown) => (site.op === 'validate' ? value : undefined)] = compileFrom(
      { ...site, mayEnd: true },
      list,
      2,
    )
    return (value, scope) => {
      const enclosing = scope.dot ?? scope
      return (matches(subjectOf(enclosing, keys), enclosing.up ?? enclosing) ? whenTrue : whenFalse)(value, scope)
    }
  },
}

export const ifDescription: BuiltIn = {
  command: $IF,
  usage: '[$IF, query, then, else?]',
  role: 'other',
  readsSiblings: true,
  parameters: ['query', 'spec'],
  exportList: (exporter, part) => {
    const anything = exporter.giveUp(part, '$IF')
    const branches = partsFrom(part, 2).map((branch) => exporter.part(branch))
    return { schema: branches.length > 1 ? anyOfExported(branches).schema : anything, changes: true }
  },
}
