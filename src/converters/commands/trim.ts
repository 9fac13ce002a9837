import type { BuiltIn } from '../../describe/built-in.js'
import { textCode } from '../code.js'
import { textConverter } from '../conversions/text.js'

/**
 * `$TRIM`: removes white space, non-breaking spaces too, from both ends.
 *
 * @example transform(' a ', $TRIM) // => 'a'
 */
export const $TRIM = textConverter('$TRIM', (text) => text.trim())

export const trimDescription: BuiltIn = {
  command: $TRIM,
  usage: '$TRIM',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  changesOnly: 'space',
  jsonSchema: { type: 'string' },
  code: /* @__PURE__ */ textCode((text) => `${text}.trim()`),
}
