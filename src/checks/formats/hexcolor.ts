import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../format.js'

/**
 * `$HEXCOLOR`: `#` and 3, 4, 6 or 8 hexadecimal digits.
 *
 * @example validate('#0af', $HEXCOLOR) // => '#0af'
 */
export const $HEXCOLOR = formatCheck('$HEXCOLOR', 'a hex color', (text) =>
  /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text),
)

export const hexcolorDescription: BuiltIn = {
  command: $HEXCOLOR,
  usage: '$HEXCOLOR',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', pattern: '^#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$' },
}
