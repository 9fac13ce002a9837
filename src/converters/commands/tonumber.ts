import { toNumber } from '../conversions/number.js'
import { valueConverter } from '../convert.js'

/**
 * `$TONUMBER`: a number from decimal text. It refuses `1,5`, and digits that a number cannot hold.
 *
 * @example transform(' +1e3 ', '`$TONUMBER`') // => 1000
 */
export const $TONUMBER = valueConverter('$TONUMBER', toNumber)
