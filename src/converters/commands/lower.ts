import { textConverter } from '../conversions/text.js'

/**
 * `$LOWER`: lower case.
 *
 * @example transform('ADA', '`$LOWER`') // => 'ada'
 */
export const $LOWER = textConverter('$LOWER', (text) => text.toLowerCase())
