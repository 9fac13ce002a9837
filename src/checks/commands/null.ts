import { valueCheck } from '../check.js'

/**
 * `$NULL`: null, and not a missing value.
 *
 * @example validate(null, '`$NULL`') // => null
 */
export const $NULL = valueCheck('$NULL', (value) => value === null, 'null', 'type')
