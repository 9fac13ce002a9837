import type { BuiltIn } from '../../describe/built-in.js'
import { conversionCode } from '../code.js'
import { toNumber } from '../conversions/number.js'
import { valueConverter } from '../convert.js'

/**
 * `$TONUMBER`: a number from decimal text. It refuses `1,5`, and digits that a number cannot hold.
 *
 * @example transform(' +1e3 ', $TONUMBER) // => 1000
 */
export const $TONUMBER = valueConverter('$TONUMBER', toNumber)

export const tonumberDescription: BuiltIn = {
  command: $TONUMBER,
  usage: '$TONUMBER',
  role: 'converter',
  gives: 'number',
  code: /* @__PURE__ */ conversionCode(toNumber),
}
