import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { ofText } from '../conversions/text.js'
import { argumentConverter } from '../convert.js'

/**
 * `[$SPLIT, separator, spec?]`: a list of the parts of a text. Empty text has none.
 *
 * @example transform('a,b', [$SPLIT, ',']) // => ['a', 'b']
 */
export const $SPLIT = argumentConverter(
  '$SPLIT',
  1,
  (separator) => isString(separator) && ofText((text) => (separator && text ? text.split(separator) : [...text])),
)

export const splitDescription: BuiltIn = {
  command: $SPLIT,
  usage: '[$SPLIT, separator, spec?]',
  role: 'converter',
  parameters: ['value', 'spec'],
  takes: 'string',
  gives: 'list',
  jsonSchema: (_args, { io }) => (io === 'input' ? { type: 'string' } : { type: 'array', items: { type: 'string' } }),
}
