import { isString } from '../../core/values/guards.js'
import { valueCheck } from '../check.js'

/**
 * `$TEXT`: any string, `''` too.
 *
 * @example validate('', '`$TEXT`') // => ''
 */
export const $TEXT = valueCheck('$TEXT', isString, 'string', 'type')
