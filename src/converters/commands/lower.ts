import type { BuiltIn } from '../../describe/built-in.js'
import { textCode } from '../code.js'
import { textConverter } from '../conversions/text.js'

/**
 * `$LOWER`: lower case.
 *
 * @example transform('ADA', $LOWER) // => 'ada'
 */
export const $LOWER = textConverter('$LOWER', (text) => text.toLowerCase())

export const lowerDescription: BuiltIn = {
  command: $LOWER,
  usage: '$LOWER',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  changesOnly: 'case',
  jsonSchema: { type: 'string' },
  code: /* @__PURE__ */ textCode((text) => `${text}.toLowerCase()`),
}
