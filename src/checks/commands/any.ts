import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$ANY`: anything, a missing value too.
 *
 * @example validate('x', $ANY) // => 'x'
 */
export const $ANY = valueCheck('$ANY', () => true, 'any', 'type')

export const anyDescription: BuiltIn = {
  command: $ANY,
  usage: '$ANY',
  role: 'check',
  isType: true,
  jsonSchema: {},
  condition: () => () => 'true',
}
