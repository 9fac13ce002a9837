import { valueCheck } from '../check.js'

/**
 * `$ANY`: anything, a missing value too.
 *
 * @example validate('x', '`$ANY`') // => 'x'
 */
export const $ANY = valueCheck('$ANY', () => true, 'any', 'type')
