import { valueCheck } from '../../core/check.js'
import { isString } from '../../core/values/guards.js'

/**
 * `$TEXT`: any string, `''` too.
 *
 * @example validate('', '`$TEXT`') // => ''
 */
export const $TEXT = valueCheck('$TEXT', isString, 'string', 'type')
