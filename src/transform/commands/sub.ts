import type { BuiltIn } from '../../describe/built-in.js'
import { arithmetic, arithmeticCode } from '../arithmetic.js'

/**
 * `[$SUB, ...specs]`: the first operand minus the others.
 *
 * @example transform({ n: 6 }, [$SUB, '`n`', 2]) // => 4
 */
export const $SUB = arithmetic('$SUB', (left, right) => left - right)

export const subDescription: BuiltIn = {
  command: $SUB,
  usage: '[$SUB, ...specs]',
  role: 'other',
  parameters: ['spec'],
  code: /* @__PURE__ */ arithmeticCode('-'),
}
