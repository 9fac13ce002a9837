import { textConverter } from '../conversions/text.js'

/**
 * `$TRIM`: removes white space, non-breaking spaces too, from both ends.
 *
 * @example transform(' a ', '`$TRIM`') // => 'a'
 */
export const $TRIM = textConverter('$TRIM', (text) => text.trim())
