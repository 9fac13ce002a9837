import { textConverter, wordsOf } from '../conversions/text.js'

/**
 * `$SLUG`: lower-case words joined by hyphens. Latin letters lose their accents, and other scripts stay.
 *
 * @example transform('Crème Brûlée!', '`$SLUG`') // => 'creme-brulee'
 */
export const $SLUG = textConverter('$SLUG', (text) =>
  wordsOf(
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(/([a-z])\p{M}+|['’]/gu, '$1')
      .replaceAll('ß', 'ss')
      .normalize(),
  ).join('-'),
)
