import type { BuiltIn } from '../../describe/built-in.js'
import { textConverter } from '../conversions/text.js'

/**
 * `$ESCAPEHTML`: escapes the five characters that are special in HTML text and quoted attributes.
 *
 * @example transform('<b>', $ESCAPEHTML) // => '&lt;b&gt;'
 */
export const $ESCAPEHTML = textConverter('$ESCAPEHTML', (text) =>
  text.replace(/[&<>"']/g, (character) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[character] ?? '#39'};`),
)

export const escapehtmlDescription: BuiltIn = {
  command: $ESCAPEHTML,
  usage: '$ESCAPEHTML',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
}
