import { argumentCheck } from '../check.js'
import { compileTerms } from '../terms.js'

/**
 * `{$AND: [queries]}`: every query matches.
 *
 * @example select([5, 15, 25], { '`$AND`': [{ '`$GT`': 10 }, { '`$LT`': 20 }] }) // => [15]
 */
export const $AND = argumentCheck(
  '$AND',
  () => 'a match',
  (site, queries) => {
    const terms = compileTerms(site, queries, '`$AND`')
    return terms && ((value, scope) => terms.every((term) => term(value, scope)))
  },
)
