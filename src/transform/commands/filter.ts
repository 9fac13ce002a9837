import { compileQuery } from '../../checks/query.js'
import { enter } from '../../core/scope.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentListCommand } from '../lists.js'

/**
 * `[$FILTER, query, spec?]`: the items that match a query.
 *
 * @example transform([1, 5, 9], ['`$FILTER`', { '`$GT`': 2 }]) // => [5, 9]
 */
export const $FILTER = argumentListCommand('$FILTER', (query, site) => {
  const matches = compileQuery(site, query, 1)
  return (items, up) => {
    const scope = enter(items, up)
    return items.filter((item) => matches(item, scope))
  }
})

export const filterDescription: BuiltIn = {
  command: $FILTER,
  usage: '[$FILTER, query, spec?]',
  role: 'converter',
  parameters: ['query', 'spec'],
  takes: 'list',
  gives: 'list',
}
