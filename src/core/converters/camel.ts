import { capitalize, textConverter, wordsOf } from '../conversions/text.js'

/**
 * `$CAMEL`: camelCase.
 *
 * @example transform('user_ID list', '`$CAMEL`') // => 'userIdList'
 */
export const $CAMEL = textConverter('$CAMEL', (text) =>
  wordsOf(text)
    .map((word, index) => (index ? capitalize(word) : word))
    .join(''),
)
