import { write } from '../core/values/access.js'
import { isList, isObject } from '../core/values/guards.js'
import { refuseCondensed } from './condensed/iscondensed.js'
import { iskey } from './iskey.js'

/**
 * Sets a property, and returns the parent. In a list, a negative index prepends and one past the end appends.
 *
 * @example setprop([1], -1, 0) // => [0, 1]
 */
export const setprop = <Parent>(parent: Parent, key: unknown, value: unknown): Parent => {
  if (!iskey(key) || !isObject(parent)) return parent
  refuseCondensed(parent)
  if (!isList(parent)) write(parent, key, value)
  else if (+key < 0) parent.unshift(value)
  else if (+key >= 0) parent[Math.min(Math.floor(+key), parent.length)] = value
  return parent
}
