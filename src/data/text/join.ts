import { isList, isString } from '../../core/values/guards.js'

/**
 * Joins the non-empty strings of a list. A one-character separator is never doubled, except in the first part of a `url`.
 *
 * @example join(['https://example.com/', '/a'], '/', true) // => 'https://example.com/a'
 */
export const join = (parts: readonly unknown[], separator?: string, url?: boolean): string => {
  const mark = separator ?? ','
  const texts = isList(parts) ? parts.filter((part): part is string => isString(part) && part !== '') : []
  if (mark.length !== 1) return texts.join(mark)

  const tidy = (text: string, index: number): string => {
    const pieces = text.split(mark)
    const first = pieces.findIndex(Boolean)
    const last = pieces.findLastIndex(Boolean)
    if (url && !index) return pieces.slice(0, last + 1).join(mark)
    if (first < 0) return ''
    const leading = index ? 0 : first
    const trailing = url && index === texts.length - 1 ? pieces.length - 1 - last : 0
    return mark.repeat(leading) + pieces.filter(Boolean).join(mark) + mark.repeat(trailing)
  }
  return texts.map(tidy).filter(Boolean).join(mark)
}
