import { comparison } from '../comparison.js'

/**
 * `{$LT: bound}`: less than the bound.
 *
 * @example select([1, 2, null], { '`$LT`': 2 }) // => [1]
 */
export const $LT = comparison('$LT', 'less than', (value, bound) => value < bound)
