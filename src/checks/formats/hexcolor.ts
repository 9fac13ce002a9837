import { formatCheck } from '../format.js'

/**
 * `$HEXCOLOR`: `#` and 3, 4, 6 or 8 hexadecimal digits.
 *
 * @example validate('#0af', '`$HEXCOLOR`') // => '#0af'
 */
export const $HEXCOLOR = formatCheck('$HEXCOLOR', 'a hex color', (text) =>
  /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text),
)
