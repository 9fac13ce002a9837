import type { BuiltIn } from '../../describe/built-in.js'
import { arithmetic, arithmeticCode } from '../arithmetic.js'

/**
 * `[$MUL, ...specs]`: the product of the operands.
 *
 * @example transform({ n: 6 }, [$MUL, '`n`', 2]) // => 12
 */
export const $MUL = arithmetic('$MUL', (left, right) => left * right)

export const mulDescription: BuiltIn = {
  command: $MUL,
  usage: '[$MUL, ...specs]',
  role: 'other',
  parameters: ['spec'],
  code: /* @__PURE__ */ arithmeticCode('*'),
}
