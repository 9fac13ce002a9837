import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$NULL`: null, and not a missing value.
 *
 * @example validate(null, $NULL) // => null
 */
export const $NULL = valueCheck('$NULL', (value) => value === null, 'null', 'type')

export const nullDescription: BuiltIn = {
  command: $NULL,
  usage: '$NULL',
  role: 'check',
  takes: 'null',
  isType: true,
  jsonSchema: { type: 'null' },
  condition: () => (value) => `(${value}===null)`,
}
