import { isList, isMap, isString } from '../core/values/guards.js'

/** The number of a list's items, a map's keys or a string's code points. Anything else gives NaN. */
export const lengthOf = (value: unknown): number => {
  if (isString(value)) return /[\ud800-\udbff]/.test(value) ? [...value].length : value.length
  if (isList(value)) return value.length
  return isMap(value) ? Object.values(value).filter((field) => field !== undefined).length : NaN
}

/** A browser counts a line break as one character, and then sends two. */
export const lengthAsTyped = (value: unknown): number =>
  lengthOf(isString(value) ? value.replaceAll('\r\n', '\n') : value)
