import { isList, isString } from '../core/values/guards.js'

/**
 * Part of a list or a text, or a number clamped to `start` and `end - 1`. A negative `start` drops that many from the end.
 *
 * @example slice('abcdef', -2) // => 'abcd'
 */
export const slice = <Value>(value: Value, start?: number, end?: number, mutate?: boolean): Value => {
  if (typeof value === 'number') return Math.min(Math.max(value, start ?? -Infinity), (end ?? Infinity) - 1) as Value
  if ((!isList(value) && !isString(value)) || (start ?? end) == null) return value
  const part = start! < 0 ? value.slice(0, start) : value.slice(start ?? 0, end ?? undefined)
  if (!mutate || !isList(value)) return part as Value
  value.length = 0
  for (const item of part) value.push(item)
  return value
}
