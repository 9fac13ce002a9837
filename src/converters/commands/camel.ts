import { capitalize, textConverter, wordsOf } from '../conversions/text.js'

/**
 * `$CAMEL`: writes a name in camelCase.
 *
 * @example transform('user_ID list', '`$CAMEL`') // => 'userIdList'
 */
export const $CAMEL = textConverter('$CAMEL', (text) =>
  wordsOf(text)
    .map((word, index) => (index ? capitalize(word) : word))
    .join(''),
)
