import type { BuiltIn } from '../../describe/built-in.js'
import { textConverter, wordsOf } from '../conversions/text.js'

/**
 * `$SNAKE`: writes a name in snake_case.
 *
 * @example transform('parseHTTPHeader', $SNAKE) // => 'parse_http_header'
 */
export const $SNAKE = textConverter('$SNAKE', (text) => wordsOf(text).join('_'))

export const snakeDescription: BuiltIn = {
  command: $SNAKE,
  usage: '$SNAKE',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
}
