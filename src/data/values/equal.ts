import { checkDepth } from '../../core/errors.js'
import { read } from '../../core/values/access.js'
import { isContainer, isDate, isList, isObject, isPlain, tagOf, type PlainMap } from '../../core/values/guards.js'

export const isBytes = (value: unknown): value is Uint8Array => tagOf(value) === '[object Uint8Array]'

/** Dates compare by time, bytes one by one, and instances of one class as their `equals` says. */
const equalInstances = (left: PlainMap, right: PlainMap): boolean => {
  if (isDate(left)) return isDate(right) && Object.is(+left, +right)
  if (isBytes(left))
    return isBytes(right) && left.length === right.length && left.every((byte, index) => byte === right[index])
  // By name, since an application may hold two copies of a library.
  if (isPlain(right as unknown) || left.constructor?.name !== right.constructor?.name) return false
  // bson's Binary and Decimal128 have no `equals`, and keep their bytes in fields.
  return typeof left.equals === 'function' ? !!left.equals(right) : !!left._bsontype && equal({ ...left }, { ...right })
}

/** Deep, strict equality. NaN equals itself, and an instance that cannot be compared by value only itself. */
export const equal = (left: unknown, right: unknown, depth = 1): boolean => {
  if (left === right) return true
  if (!isObject(left) || !isObject(right)) return Object.is(left, right)
  if (!isContainer(left)) return equalInstances(left, right)
  if (isList(left) ? !isList(right) || left.length !== right.length : !isPlain(right)) return false
  checkDepth(depth)
  return (
    Object.keys(left).every((key) => equal(left[key], read(right, key), depth + 1)) &&
    Object.keys(right).every((key) => right[key] === undefined || read(left, key) !== undefined)
  )
}
