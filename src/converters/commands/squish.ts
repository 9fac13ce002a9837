import type { BuiltIn } from '../../describe/built-in.js'
import { textConverter } from '../conversions/text.js'

/**
 * `$SQUISH`: trims, and turns each run of white space into one space.
 *
 * @example transform(' a   b ', $SQUISH) // => 'a b'
 */
export const $SQUISH = textConverter('$SQUISH', (text) => text.trim().replace(/\s+/g, ' '))

export const squishDescription: BuiltIn = {
  command: $SQUISH,
  usage: '$SQUISH',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
}
