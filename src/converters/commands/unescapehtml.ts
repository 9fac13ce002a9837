import type { BuiltIn } from '../../describe/built-in.js'
import { textConverter } from '../conversions/text.js'

const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

const characterOf = (code: number): string | undefined =>
  code && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? String.fromCodePoint(code) : undefined

/**
 * `$UNESCAPEHTML`: the reverse of `$ESCAPEHTML`, with `&apos;` and numeric references. Any other reference stays. The result is not safe for a page.
 *
 * @example transform('&lt;b&gt; &#233; &amp;lt;', $UNESCAPEHTML) // => '<b> é &lt;'
 */
export const $UNESCAPEHTML = textConverter('$UNESCAPEHTML', (text) =>
  text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|[xX][\da-fA-F]+));/g, (whole, name?: string, digits?: string) =>
    name ? NAMED[name] : (characterOf(Number(`0${digits}`)) ?? whole),
  ),
)

export const unescapehtmlDescription: BuiltIn = {
  command: $UNESCAPEHTML,
  usage: '$UNESCAPEHTML',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
}
