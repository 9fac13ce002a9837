import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$NIL`: a missing value or null.
 *
 * @example validate(null, $NIL) // => null
 */
export const $NIL = valueCheck('$NIL', (value) => value == null, 'nil', 'type')

export const nilDescription: BuiltIn = {
  command: $NIL,
  usage: '$NIL',
  role: 'check',
  takes: 'null',
  isType: true,
  coerces: 'missing',
  jsonSchema: { type: 'null' },
  condition: () => (value) => `(${value}==null)`,
}
