import type { Scope } from '../core/protocol.js'
import { report } from '../core/report.js'
import { isDate, isNumber, isString } from '../core/values/guards.js'
import { reportItem, type ListStep } from './lists.js'

/** The items to total: null is skipped, and anything else that `accepts` refuses is an issue. */
export const numbersIn = (
  items: unknown[],
  scope: Scope,
  accepts: (item: unknown) => boolean = isNumber,
  expected = 'number',
): number[] =>
  items.filter(
    (item, index) => accepts(item) || (item != null && void reportItem(items, index, scope, { expected })),
  ) as number[]

/** The sum of a list of numbers. */
export const sumOf = (items: unknown[], scope: Scope): number => {
  let total = 0
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    if (isNumber(item)) total += item
    else if (item != null) reportItem(items, index, scope, { expected: 'number' })
  }
  return total
}

export const finite = (result: number, scope: Scope): unknown =>
  isNumber(result)
    ? result
    : report(result, scope, { code: 'arithmetic', message: (place) => `Division by zero or overflow at ${place}` })

const candidatesIn = (items: unknown[], scope: Scope): number[] => {
  if (items.some(isDate)) return numbersIn(items, scope, (item) => isDate(item) && !isNaN(+item))
  return items.some(isString) && !items.some(isNumber)
    ? numbersIn(items, scope, isString, 'string')
    : numbersIn(items, scope)
}

/* @__NO_SIDE_EFFECTS__ */
export const extreme =
  (beats: (item: number, best: number) => boolean): ListStep =>
  (items, scope) => {
    const candidates = candidatesIn(items, scope)
    return candidates.reduce((best, item) => (beats(item, best) ? item : best), candidates[0])
  }
