import { argumentCheck } from '../../core/check.js'
import { failSpec } from '../../core/errors.js'
import { isList, isNumber } from '../../core/values/guards.js'

/**
 * `{$MOD: [divisor, remainder]}`: a number that leaves this remainder.
 *
 * @example select([3, 4, 7], { '`$MOD`': [4, 3] }) // => [3, 7]
 */
export const $MOD = argumentCheck(
  '$MOD',
  ([divisor, remainder]: number[]) => `${remainder} modulo ${divisor}`,
  (site, pair) => {
    const [divisor, remainder] = isList(pair) && pair.length === 2 ? pair : []
    return isNumber(divisor) && divisor && isNumber(remainder)
      ? (value) => isNumber(value) && value % divisor === remainder
      : failSpec(site, 'Write {$MOD: [divisor, remainder]}')
  },
)
