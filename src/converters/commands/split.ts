import { isString } from '../../core/values/guards.js'
import { ofText } from '../conversions/text.js'
import { argumentConverter } from '../convert.js'

/**
 * `[$SPLIT, separator, spec?]`: a list of the parts of a text. Empty text has none.
 *
 * @example transform('a,b', ['`$SPLIT`', ',']) // => ['a', 'b']
 */
export const $SPLIT = argumentConverter(
  '$SPLIT',
  1,
  (separator) => isString(separator) && ofText((text) => (separator && text ? text.split(separator) : [...text])),
)
