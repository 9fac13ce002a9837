import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$INTEGER`: a whole number.
 *
 * @example validate(3, $INTEGER) // => 3
 */
export const $INTEGER = valueCheck('$INTEGER', (value) => Number.isInteger(value), 'integer', 'type')

export const integerDescription: BuiltIn = {
  command: $INTEGER,
  usage: '$INTEGER',
  role: 'check',
  takes: 'integer',
  isType: true,
  jsonSchema: { type: 'integer' },
  condition: () => (value) => `Number.isInteger(${value})`,
}
