import { read } from '../core/values/access.js'
import { isCount, isDate, isMap } from '../core/values/guards.js'
import { toText } from '../core/values/to-text.js'
import { isBounds, type Bounds } from '../data/values/bounds.js'

/** Whether two values can be put in order: two numbers, two strings or two dates. */
export const isOrdered = (left: unknown, right: unknown): boolean =>
  typeof left === 'number' || typeof left === 'string' ? typeof left === typeof right : isDate(left) && isDate(right)

export const describeBounds = (bounds: number | Bounds): string =>
  isMap(bounds)
    ? Object.entries({ min: 'at least', gt: 'greater than', max: 'at most', lt: 'less than' })
        .flatMap(([key, words]) => (read(bounds, key) === undefined ? [] : `${words} ${toText(read(bounds, key))}`))
        .join(' and ')
    : `exactly ${bounds}`

/** The range of a count, given as `n` or as `{ min, max }`. */
export const countRange = (argument: unknown): [min: number, max: number] | false => {
  if (isCount(argument)) return [argument, argument]
  return isBounds(argument, ['min', 'max'], isCount) && [argument.min ?? 0, argument.max ?? Infinity]
}
