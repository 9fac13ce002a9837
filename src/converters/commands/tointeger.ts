import type { BuiltIn } from '../../describe/built-in.js'
import { conversionCode } from '../code.js'
import { toInteger } from '../conversions/number.js'
import { valueConverter } from '../convert.js'

/**
 * `$TOINTEGER`: an integer up to 2^53. It refuses a fraction, and never rounds.
 *
 * @example transform('４２', $TOINTEGER) // => 42
 */
export const $TOINTEGER = valueConverter('$TOINTEGER', toInteger)

export const tointegerDescription: BuiltIn = {
  command: $TOINTEGER,
  usage: '$TOINTEGER',
  role: 'converter',
  gives: 'integer',
  code: /* @__PURE__ */ conversionCode(toInteger),
}
