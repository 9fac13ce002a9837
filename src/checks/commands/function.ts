import { valueCheck } from '../check.js'

/**
 * `$FUNCTION`: any function.
 *
 * @example validate(Math.abs, '`$FUNCTION`') // => Math.abs
 */
export const $FUNCTION = valueCheck('$FUNCTION', (value) => typeof value === 'function', 'function', 'type')
