import { comparison } from '../comparison.js'

/**
 * `{$GTE: bound}`: at least the bound.
 *
 * @example select([1, 2, 3], { '`$GTE`': 2 }) // => [2, 3]
 */
export const $GTE = comparison('$GTE', 'at least', (value, bound) => value >= bound)
