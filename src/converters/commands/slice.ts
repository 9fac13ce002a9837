import { isList } from '../../core/values/guards.js'
import { ofText } from '../conversions/text.js'
import { argumentConverter } from '../convert.js'

/**
 * `[$SLICE, start, end, spec?]`: part of a list, or of a text by code points. Negative counts from the end, and a null `end` is the end.
 *
 * @example transform('abcd', ['`$SLICE`', 1, -1]) // => 'bc'
 */
export const $SLICE = argumentConverter('$SLICE', 2, (start, end) => {
  const cut = (items: unknown[]): unknown[] => items.slice(start as number, (end ?? undefined) as number)
  return (
    Number.isInteger(start) &&
    Number.isInteger(end ?? 0) &&
    ((value) => (isList(value) ? cut(value) : ofText((text) => cut([...text]).join(''))(value)))
  )
})
