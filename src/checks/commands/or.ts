import { argumentCheck } from '../check.js'
import { compileTerms } from '../terms.js'

/**
 * `{$OR: [queries]}`: at least one of the queries matches.
 *
 * @example select([1, 2, 3], { '`$OR`': [1, 3] }) // => [1, 3]
 */
export const $OR = argumentCheck(
  '$OR',
  () => 'a match',
  (site, queries) => {
    const terms = compileTerms(site, queries, '`$OR`')
    return terms && ((value, scope) => terms.some((term) => term(value, scope)))
  },
)
