import { argumentCheck } from '../check.js'
import { compileTerms } from '../terms.js'

/**
 * `{$NOR: [queries]}`: none of the queries matches.
 *
 * @example select([1, 2, 3], { '`$NOR`': [1, 3] }) // => [2]
 */
export const $NOR = argumentCheck(
  '$NOR',
  () => 'no match',
  (site, queries) => {
    const terms = compileTerms(site, queries, '`$NOR`')
    return terms && ((value, scope) => !terms.some((term) => term(value, scope)))
  },
)
