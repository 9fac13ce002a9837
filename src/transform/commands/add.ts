import type { BuiltIn } from '../../describe/built-in.js'
import { arithmetic, arithmeticCode } from '../arithmetic.js'

/**
 * `[$ADD, ...specs]`: the sum of the operands.
 *
 * @example transform({ n: 6 }, [$ADD, '`n`', 2]) // => 8
 */
export const $ADD = arithmetic('$ADD', (left, right) => left + right)

export const addDescription: BuiltIn = {
  command: $ADD,
  usage: '[$ADD, ...specs]',
  role: 'other',
  parameters: ['spec'],
  code: /* @__PURE__ */ arithmeticCode('+'),
}
