import { formatCheck } from '../format.js'

/**
 * `$ALPHA`: one or more letters of any script, with their combining marks.
 *
 * @example validate('Müller', '`$ALPHA`') // => 'Müller'
 */
export const $ALPHA = formatCheck('$ALPHA', 'letters', (text) => /^\p{L}/u.test(text) && !/[^\p{L}\p{M}]/u.test(text))
