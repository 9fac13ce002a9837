import { valueCheck } from '../check.js'

/**
 * `$INTEGER`: a whole number.
 *
 * @example validate(3, '`$INTEGER`') // => 3
 */
export const $INTEGER = valueCheck('$INTEGER', (value) => Number.isInteger(value), 'integer', 'type')
