import { failSpec } from '../../core/errors.js'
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
  (site, bounds) => {
    const [min, max] = countRange(bounds) || failSpec(site, 'Write [$LEN, n or {min, max}, spec?]')
    return (value) => {
      const length = lengthOf(value)
      return length >= min && length <= max
    }
  },
)
