import { valueCheck } from '../check.js'

/**
 * `$BIGINT`: a BigInt.
 *
 * @example validate(1n, '`$BIGINT`') // => 1n
 */
export const $BIGINT = valueCheck('$BIGINT', (value) => typeof value === 'bigint', 'bigint', 'type')
