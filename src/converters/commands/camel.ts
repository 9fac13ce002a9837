import type { BuiltIn } from '../../describe/built-in.js'
import { capitalize, textConverter, wordsOf } from '../conversions/text.js'

/**
 * `$CAMEL`: writes a name in camelCase.
 *
 * @example transform('user_ID list', $CAMEL) // => 'userIdList'
 */
export const $CAMEL = textConverter('$CAMEL', (text) =>
  wordsOf(text)
    .map((word, index) => (index ? capitalize(word) : word))
    .join(''),
)

export const camelDescription: BuiltIn = {
  command: $CAMEL,
  usage: '$CAMEL',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
}
