import type { BuiltIn } from '../../describe/built-in.js'
import { textConverter, wordsOf } from '../conversions/text.js'

/** Latin letters that have no accent for Unicode to take off. */
// prettier-ignore
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ð: 'd', đ: 'd', ħ: 'h', ı: 'i', ł: 'l', ø: 'o', ŧ: 't', ƀ: 'b', ǥ: 'g', ɨ: 'i', ʉ: 'u', ƶ: 'z',
}

/** In pieces, since a long run of combining marks takes quadratic time to put in order. */
const normalize = (text: string, form: string): string =>
  text
    .split(/([\p{M}\uff9e\uff9f]{30})/u)
    .map((piece) => piece.normalize(form))
    .join('')

/**
 * `$SLUG`: lower-case words joined by hyphens. Latin letters lose their accents and strokes, and other scripts stay.
 *
 * @example transform('Crème Brûlée!', $SLUG) // => 'creme-brulee'
 */
export const $SLUG = textConverter('$SLUG', (text) =>
  wordsOf(
    normalize(
      normalize(text, 'NFKD')
        .toLowerCase()
        .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
        .replace(/([a-z])\p{M}+|['’]/gu, '$1'),
      'NFC',
    ),
  ).join('-'),
)

export const slugDescription: BuiltIn = {
  command: $SLUG,
  usage: '$SLUG',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
}
