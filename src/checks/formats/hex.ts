import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../format.js'

/**
 * `$HEX`: one or more hexadecimal digits in either case, with no `0x`.
 *
 * @example validate('c0ffee', $HEX) // => 'c0ffee'
 */
export const $HEX = formatCheck('$HEX', 'hexadecimal digits', (text) => /^[\da-f]+$/i.test(text))

export const hexDescription: BuiltIn = {
  command: $HEX,
  usage: '$HEX',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', pattern: '^[0-9a-fA-F]+$' },
}
