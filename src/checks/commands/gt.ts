import { comparison } from '../comparison.js'

/**
 * `{$GT: bound}`: greater than a number, a string or a date of the same type.
 *
 * @example select([1, 2, '3'], { '`$GT`': 1 }) // => [2]
 */
export const $GT = comparison('$GT', 'greater than', (value, bound) => value > bound)
