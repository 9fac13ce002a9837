import { textConverter } from '../conversions/text.js'

/**
 * `$UPPER`: upper case.
 *
 * @example transform('ada', '`$UPPER`') // => 'ADA'
 */
export const $UPPER = textConverter('$UPPER', (text) => text.toUpperCase())
