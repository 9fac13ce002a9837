import type { Site } from '../core/protocol.js'
import { isCount, isDate, isMap, isString } from '../core/values/guards.js'
import type { Bounds } from '../data/values/bounds.js'

/** Whether two values can be put in order: two numbers, two BigInts, two strings or two dates. */
export const isOrdered = (left: unknown, right: unknown): boolean =>
  typeof left === 'number' || typeof left === 'string' || typeof left === 'bigint'
    ? typeof left === typeof right
    : isDate(left) && isDate(right)

/** Words the bounds of a count or a range, each as `show` writes it. */
export const describeBounds = (bounds: number | Bounds, show: (bound: unknown) => string = String): string =>
  isMap(bounds)
    ? Object.entries({ min: 'at least', gt: 'greater than', max: 'at most', lt: 'less than' })
        .flatMap(([name, words]) =>
          bounds[name as keyof Bounds] === undefined ? [] : `${words} ${show(bounds[name as keyof Bounds])}`,
        )
        .join(' and ')
    : `exactly ${bounds}`

/** The range of a count, given as `n` or as `{ min, max }`. */
export const countRange = (argument: unknown): [min: number, max: number] | false => {
  if (isCount(argument)) return [argument, argument]
  const { min = 0, max = Infinity, ...others } = { ...(argument as Bounds) }
  const counts = Object.values(argument ?? {}).filter((count) => count !== undefined)
  return (
    counts.length > 0 &&
    counts.every(isCount) &&
    Object.values(others).every((other) => other === undefined) &&
    min <= max && [min, max]
  )
}

/** JSON has no dates, so in a validator a bound for a Date may be ISO text. Without a zone it is UTC. */
export const dateBound = (site: Site, bound: unknown): Date | undefined =>
  site.op === 'validate' && isString(bound) && /^\d{4}-\d\d-\d\d/.test(bound)
    ? new Date(bound.replace(/[T ]([\d:.]+)$/, 'T$1Z'))
    : undefined
