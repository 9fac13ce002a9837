import type { BuiltIn } from '../../describe/built-in.js'
import { textCode } from '../code.js'
import { textConverter } from '../conversions/text.js'

/**
 * `$UPPER`: upper case.
 *
 * @example transform('ada', $UPPER) // => 'ADA'
 */
export const $UPPER = textConverter('$UPPER', (text) => text.toUpperCase())

export const upperDescription: BuiltIn = {
  command: $UPPER,
  usage: '$UPPER',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
  code: /* @__PURE__ */ textCode((text) => `${text}.toUpperCase()`),
}
