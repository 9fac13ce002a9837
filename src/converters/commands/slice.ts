import { isList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { ofText } from '../conversions/text.js'
import { argumentConverter } from '../convert.js'

/**
 * `[$SLICE, start, end, spec?]`: part of a list, or of a text by code points. Negative counts from the end, and a null `end` is the end.
 *
 * @example transform('abcd', [$SLICE, 1, -1]) // => 'bc'
 */
export const $SLICE = argumentConverter('$SLICE', 2, (start, end) => {
  const cut = (items: unknown[]): unknown[] => items.slice(start as number, (end ?? undefined) as number)
  return (
    Number.isInteger(start) &&
    Number.isInteger(end ?? 0) &&
    ((value) => (isList(value) ? cut(value) : ofText((text) => cut([...text]).join(''))(value)))
  )
})

export const sliceDescription: BuiltIn = {
  command: $SLICE,
  usage: '[$SLICE, start, end, spec?]',
  role: 'converter',
  parameters: ['value', 'value', 'spec'],
  gives: ['string', 'list'],
  jsonSchema: { type: ['string', 'array'] },
}
