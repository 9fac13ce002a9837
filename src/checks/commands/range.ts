import { isDate, type PlainMap } from '../../core/values/guards.js'
import { toText } from '../../core/values/to-text.js'
import { isBounds, type Bounds } from '../../data/values/bounds.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { orderCondition } from '../../describe/code/conditions.js'
import { schemaOfRange } from '../../describe/keywords.js'
import { dateBound, describeBounds, isOrdered } from '../bounds.js'
import { argumentCheck } from '../check.js'

const rangeTest =
  ({ min, gt, max, lt }: Bounds) =>
  (value: number): boolean =>
    (min === undefined || value >= min) &&
    (gt === undefined || value > gt) &&
    (max === undefined || value <= max) &&
    (lt === undefined || value < lt)

/**
 * `[$RANGE, {min or gt, max or lt}, spec?]`: a number, string or date within bounds. `min` and `max` are inclusive.
 *
 * @example validate(5, [$RANGE, { min: 1, lt: 10 }]) // => 5
 */
export const $RANGE = argumentCheck(
  '$RANGE',
  (bounds) => describeBounds(bounds, toText),
  (site, bounds) => {
    const sample = Object.values(bounds ?? {}).find((bound) => bound !== undefined)
    if (!isBounds(bounds, ['min', 'gt', 'max', 'lt'], (bound) => isOrdered(bound, sample))) return
    const dates = Object.entries(bounds).flatMap(([name, bound]) =>
      bound === undefined ? [] : [[name, dateBound(site, bound) ?? NaN]],
    )
    const [inOwnType, inDates] = [bounds, Object.fromEntries(dates)].map(rangeTest)
    return (value) => (isOrdered(value, sample) ? inOwnType(value as number) : isDate(value) && inDates(+value))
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
