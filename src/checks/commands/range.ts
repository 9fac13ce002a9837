import { toText } from '../../core/values/to-text.js'
import { isBounds } from '../../data/values/bounds.js'
import { describeBounds, isOrdered } from '../bounds.js'
import { argumentCheck } from '../check.js'

/**
 * `[$RANGE, {min or gt, max or lt}, spec?]`: a number, string or date within bounds. `min` and `max` are inclusive.
 *
 * @example validate(5, ['`$RANGE`', { min: 1, lt: 10 }]) // => 5
 */
export const $RANGE = argumentCheck(
  '$RANGE',
  (bounds) => describeBounds(bounds, toText),
  (_site, bounds) => {
    const sample = Object.values(bounds ?? {}).find((bound) => bound !== undefined)
    if (!isBounds(bounds, ['min', 'gt', 'max', 'lt'], (bound) => isOrdered(bound, sample))) return
    const { min, gt, max, lt } = bounds
    return (value) =>
      isOrdered(value, sample) &&
      (min === undefined || (value as number) >= min) &&
      (gt === undefined || (value as number) > gt) &&
      (max === undefined || (value as number) <= max) &&
      (lt === undefined || (value as number) < lt)
  },
)
