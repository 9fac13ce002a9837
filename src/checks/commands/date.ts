import { isDate } from '../../core/values/guards.js'
import { valueCheck } from '../check.js'

/**
 * `$DATE`: a valid Date.
 *
 * @example validate(new Date(0), '`$DATE`') // => new Date(0)
 */
export const $DATE = valueCheck('$DATE', (value) => isDate(value) && !isNaN(+value), 'date', 'type')
