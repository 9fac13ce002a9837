import { isList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$LIST`: any list.
 *
 * @example validate([1], $LIST) // => [1]
 */
export const $LIST = valueCheck('$LIST', isList, 'list', 'type')

export const listDescription: BuiltIn = {
  command: $LIST,
  usage: '$LIST',
  role: 'check',
  takes: 'list',
  isType: true,
  jsonSchema: { type: 'array' },
  condition: () => (value) => `Array.isArray(${value})`,
}
