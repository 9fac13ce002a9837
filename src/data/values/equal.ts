import { checkDepth } from '../../core/errors.js'
import { read } from '../../core/values/access.js'
import { isDate, isList, isObject, isPlain } from '../../core/values/guards.js'

/** Deep, strict equality. Dates compare by time, other instances by identity, and NaN equals itself. */
export const equal = (left: unknown, right: unknown, depth = 1): boolean => {
  if (left === right) return true
  if (!isObject(left) || !isObject(right)) return Object.is(left, right)
  if (isDate(left)) return isDate(right) && Object.is(+left, +right)
  if (isList(left) ? !isList(right) || left.length !== right.length : !isPlain(left) || !isPlain(right)) return false
  checkDepth(depth)
  return (
    Object.keys(left).every((key) => equal(left[key], read(right, key), depth + 1)) &&
    Object.keys(right).every((key) => right[key] === undefined || read(left, key) !== undefined)
  )
}
