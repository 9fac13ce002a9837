import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$BOOLEAN`: true or false.
 *
 * @example validate(false, $BOOLEAN) // => false
 */
export const $BOOLEAN = valueCheck('$BOOLEAN', (value) => typeof value === 'boolean', 'boolean', 'type')

export const booleanDescription: BuiltIn = {
  command: $BOOLEAN,
  usage: '$BOOLEAN',
  role: 'check',
  takes: 'boolean',
  isType: true,
  jsonSchema: { type: 'boolean' },
  condition: () => (value) => `(typeof ${value}==="boolean")`,
}
