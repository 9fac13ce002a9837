import { argumentCheck } from '../../core/check.js'
import { failSpec } from '../../core/errors.js'
import { isList, isMap, isString } from '../../core/values/guards.js'
import { countRange, describeBounds } from '../bounds.js'

const lengthOf = (value: unknown): number => {
  if (isList(value)) return value.length
  if (isMap(value)) return Object.values(value).filter((field) => field !== undefined).length
  return isString(value) ? value.replace(/[\ud800-\udbff][\udc00-\udfff]/g, '_').length : NaN
}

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
