import { textConverter } from '../conversions/text.js'

/**
 * `$SQUISH`: trims, and turns each run of white space into one space.
 *
 * @example transform(' a   b ', '`$SQUISH`') // => 'a b'
 */
export const $SQUISH = textConverter('$SQUISH', (text) => text.trim().replace(/\s+/g, ' '))
