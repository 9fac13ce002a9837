import type { PlainMap } from '../../core/values/guards.js'
import { toText } from '../../core/values/to-text.js'
import { isBounds, type Bounds } from '../../data/values/bounds.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { orderCondition } from '../../describe/code/conditions.js'
import { schemaOfRange } from '../../describe/keywords.js'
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

export const rangeDescription: BuiltIn = {
  command: $RANGE,
  usage: '[$RANGE, {min or gt, max or lt}, spec?]',
  role: 'check',
  parameters: ['value', 'spec'],
  coerces: 'bounds',
  argumentIs: 'bounds',
  jsonSchema: ([bounds]) => schemaOfRange(bounds as PlainMap),
  condition: (bounds) => {
    const operators: Record<string, string> = { min: '>=', gt: '>', max: '<=', lt: '<' }
    const conditions = Object.entries(bounds as Bounds).map(([name, bound]) => orderCondition(operators[name], bound))
    return (
      conditions.every((condition) => condition !== false) &&
      ((value, writer) => `(${conditions.map((condition) => condition(value, writer)).join('&&')})`)
    )
  },
}
