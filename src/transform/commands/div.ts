import type { BuiltIn } from '../../describe/built-in.js'
import { arithmetic, arithmeticCode } from '../arithmetic.js'

/**
 * `[$DIV, ...specs]`: the first operand divided by the others. Dividing by zero is an error.
 *
 * @example transform({ n: 6 }, [$DIV, '`n`', 2]) // => 3
 */
export const $DIV = arithmetic('$DIV', (left, right) => left / right)

export const divDescription: BuiltIn = {
  command: $DIV,
  usage: '[$DIV, ...specs]',
  role: 'other',
  parameters: ['spec'],
  code: /* @__PURE__ */ arithmeticCode('/'),
}
