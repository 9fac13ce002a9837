import { arithmetic } from '../arithmetic.js'

/**
 * `[$ADD, ...specs]`: the sum of the operands.
 *
 * @example transform({ n: 6 }, ['`$ADD`', '`n`', 2]) // => 8
 */
export const $ADD = arithmetic('$ADD', (left, right) => left + right)
