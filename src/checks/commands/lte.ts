import { comparison } from '../comparison.js'

/**
 * `{$LTE: bound}`: at most the bound.
 *
 * @example select(['a', 'b', 'c'], { '`$LTE`': 'b' }) // => ['a', 'b']
 */
export const $LTE = comparison('$LTE', 'at most', (value, bound) => value <= bound)
