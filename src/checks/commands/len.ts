import { countRange, describeBounds } from '../bounds.js'
import { argumentCheck } from '../check.js'
import { lengthOf } from '../length-of.js'

/**
 * `[$LEN, n or {min, max}, spec?]`: the number of a string's code points, a list's items or a map's keys.
 *
 * @example validate('😀', ['`$LEN`', { max: 1 }, '`$STRING`']) // => '😀'
 */
export const $LEN = argumentCheck(
  '$LEN',
  (bounds) => `of length ${describeBounds(bounds)}`,
  (_site, bounds) => {
    const range = countRange(bounds)
    if (!range) return
    const [min, max] = range
    return (value) => {
      const length = lengthOf(value)
      return length >= min && length <= max
    }
  },
)
