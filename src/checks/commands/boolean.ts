import { valueCheck } from '../check.js'

/**
 * `$BOOLEAN`: true or false.
 *
 * @example validate(false, '`$BOOLEAN`') // => false
 */
export const $BOOLEAN = valueCheck('$BOOLEAN', (value) => typeof value === 'boolean', 'boolean', 'type')
