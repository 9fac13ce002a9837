import type { Scope } from '../core/protocol.js'
import { report } from '../core/report.js'
import { isDate, isNumber } from '../core/values/guards.js'
import { reportItem, type ListStep } from './lists.js'

/** The items to total: null is skipped, and anything else that `accepts` refuses is an issue. */
export const numbersIn = (items: unknown[], scope: Scope, accepts: (item: unknown) => boolean = isNumber): number[] =>
  items.filter(
    (item, index) => accepts(item) || (item != null && void reportItem(items, index, scope, { expected: 'number' })),
  ) as number[]

export const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0)

export const finite = (result: number, scope: Scope): unknown =>
  isNumber(result)
    ? result
    : report(result, scope, { code: 'arithmetic', message: (place) => `Division by zero or overflow at ${place}` })

/* @__NO_SIDE_EFFECTS__ */
export const extreme =
  (beats: (item: number, best: number) => boolean): ListStep =>
  (items, scope) => {
    const candidates = numbersIn(items, scope, items.some(isDate) ? (item) => isDate(item) && !isNaN(+item) : isNumber)
    return candidates.reduce((best, item) => (beats(item, best) ? item : best), candidates[0])
  }
