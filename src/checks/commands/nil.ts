import { valueCheck } from '../check.js'

/**
 * `$NIL`: a missing value or null.
 *
 * @example validate(null, '`$NIL`') // => null
 */
export const $NIL = valueCheck('$NIL', (value) => value == null, 'nil', 'type')
