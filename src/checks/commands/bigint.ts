import type { BuiltIn } from '../../describe/built-in.js'
import { valueCheck } from '../check.js'

/**
 * `$BIGINT`: a BigInt.
 *
 * @example validate(1n, $BIGINT) // => 1n
 */
export const $BIGINT = valueCheck('$BIGINT', (value) => typeof value === 'bigint', 'bigint', 'type')

export const bigintDescription: BuiltIn = {
  command: $BIGINT,
  usage: '$BIGINT',
  role: 'check',
  takes: 'bigint',
  isType: true,
  condition: () => (value) => `(typeof ${value}==="bigint")`,
}
