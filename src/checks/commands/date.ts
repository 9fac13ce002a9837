import { isDate } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$DATE`: a valid Date.
 *
 * @example validate(new Date(0), $DATE) // => new Date(0)
 */
export const $DATE = valueCheck('$DATE', (value) => isDate(value) && !isNaN(+value), 'date', 'type')

export const dateDescription: BuiltIn = {
  command: $DATE,
  usage: '$DATE',
  role: 'check',
  takes: 'date',
  isType: true,
  condition: () => (value, writer) => `(${writer.helper('isDate')}(${value})&&!isNaN(+${value}))`,
}
