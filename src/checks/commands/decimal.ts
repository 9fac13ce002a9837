import { kindOf } from '../../core/values/kind-of.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$DECIMAL`: a finite number that is not whole.
 *
 * @example validate(0.5, $DECIMAL) // => 0.5
 */
export const $DECIMAL = valueCheck('$DECIMAL', (value) => kindOf(value) === 'decimal', 'decimal', 'type')

export const decimalDescription: BuiltIn = {
  command: $DECIMAL,
  usage: '$DECIMAL',
  role: 'check',
  takes: 'decimal',
  isType: true,
  jsonSchema: { type: 'number', not: { type: 'integer' } },
  condition: () => (value) => `(Number.isFinite(${value})&&${value}%1!==0)`,
}
