import { isList, isObject, isString } from '../core/values/guards.js'

/**
 * The length of a list or a text, the key count of a map, a number rounded down, or 1 for true. Otherwise 0.
 *
 * @example size({ a: 1 }) // => 1
 */
export const size = (value: unknown): number => {
  if (isList(value) || isString(value)) return value.length
  if (isObject(value)) return Object.keys(value).length
  return typeof value === 'number' ? Math.floor(value) : +(value === true)
}
