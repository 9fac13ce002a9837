import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$FUNCTION`: any function.
 *
 * @example validate(Math.abs, $FUNCTION) // => Math.abs
 */
export const $FUNCTION = valueCheck('$FUNCTION', (value) => typeof value === 'function', 'function', 'type')

export const functionDescription: BuiltIn = {
  command: $FUNCTION,
  usage: '$FUNCTION',
  role: 'check',
  takes: 'function',
  isType: true,
  condition: () => (value) => `(typeof ${value}==="function")`,
}
