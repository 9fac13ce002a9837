import { isList } from '../../core/values/guards.js'
import { valueCheck } from '../check.js'

/**
 * `$LIST`: any list.
 *
 * @example validate([1], '`$LIST`') // => [1]
 */
export const $LIST = valueCheck('$LIST', isList, 'list', 'type')
