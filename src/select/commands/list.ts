import { valueCheck } from '../../core/check.js'
import { isList } from '../../core/values/guards.js'

/**
 * `$LIST`: any list.
 *
 * @example validate([1], '`$LIST`') // => [1]
 */
export const $LIST = valueCheck('$LIST', isList, 'list', 'type')
