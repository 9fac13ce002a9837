import { argumentCheck } from '../check.js'
import { compileQuery } from '../query.js'

/**
 * `{$NOT: query}`: the query does not match.
 *
 * @example select([1, 2], { '`$NOT`': 1 }) // => [2]
 */
export const $NOT = argumentCheck(
  '$NOT',
  () => 'no match',
  (site, query) => {
    const term = compileQuery(site, query, '`$NOT`')
    return (value, scope) => !term(value, scope)
  },
)
