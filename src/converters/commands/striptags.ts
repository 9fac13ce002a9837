import type { BuiltIn } from '../../describe/built-in.js'
import { textConverter } from '../conversions/text.js'

/** The index after the first match from `start` on, or -1. */
const indexAfter = (html: string, pattern: RegExp, start: number): number => {
  pattern.lastIndex = start
  return pattern.test(html) ? pattern.lastIndex : -1
}

/** The index after the `>` that ends a tag. One in a quoted attribute does not. */
const endOfTag = (html: string, start: number): number => {
  for (let index = start; ;) {
    index = indexAfter(html, />|=\s*["']/g, index)
    if (index < 0 || html[index - 1] === '>') return index
    index = html.indexOf(html[index - 1], index) + 1 || index
  }
}

/** The index after the markup that starts at `start`, or -1 if it never ends. */
const endOfMarkup = (html: string, start: number): number => {
  if (html.startsWith('<!--', start)) return indexAfter(html, /-->|$/g, start + 2)
  const [, code] = /^<(script|style)[\s/>]/i.exec(html.slice(start, start + 8)) ?? []
  const end = endOfTag(html, start)
  return code && end > 0 ? indexAfter(html, new RegExp(`</${code}(?![^\\s/>])[^>]*>?|$`, 'gi'), end) : end
}

/** A `<` that starts no tag, or one that never ends, is text. */
const stripTags = (html: string): string => {
  let text = ''
  let index = 0
  for (;;) {
    const start = indexAfter(html, /<(?=\/?[a-z]|[!?])/gi, index) - 1
    const end = start < 0 ? -1 : endOfMarkup(html, start)
    if (end < 0) return text + html.slice(index)
    text += html.slice(index, start)
    index = end
  }
}

/**
 * `$STRIPTAGS`: the text of some HTML, without tags, comments, scripts and styles. It adds no space between blocks. References stay, for `$UNESCAPEHTML`. It does not make text safe for a page.
 *
 * @example transform('<p title="a>b">1 < 2<script>x()</script></p>', $STRIPTAGS) // => '1 < 2'
 */
export const $STRIPTAGS = textConverter('$STRIPTAGS', stripTags)

export const striptagsDescription: BuiltIn = {
  command: $STRIPTAGS,
  usage: '$STRIPTAGS',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
}
