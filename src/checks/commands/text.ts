import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$TEXT`: any string, `''` too.
 *
 * @example validate('', $TEXT) // => ''
 */
export const $TEXT = valueCheck('$TEXT', isString, 'string', 'type')

export const textDescription: BuiltIn = {
  command: $TEXT,
  usage: '$TEXT',
  role: 'check',
  takes: 'string',
  isType: true,
  jsonSchema: { type: 'string' },
  condition: () => (value) => `(typeof ${value}==="string")`,
}
