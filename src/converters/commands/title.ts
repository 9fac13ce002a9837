import type { BuiltIn } from '../../describe/built-in.js'
import { capitalize, textConverter } from '../conversions/text.js'

/**
 * `$TITLE`: starts each word in upper case, and goes on in lower case.
 *
 * @example transform('JEAN-LUC picard', $TITLE) // => 'Jean-Luc Picard'
 */
export const $TITLE = textConverter('$TITLE', (text) => text.toLowerCase().replace(/[^\s-]+/g, capitalize))

export const titleDescription: BuiltIn = {
  command: $TITLE,
  usage: '$TITLE',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
}
