import { isList, isObject } from '../core/values/guards.js'
import { refuseCondensed } from './condensed/iscondensed.js'
import { iskey } from './iskey.js'
import { strkey } from './strkey.js'

/**
 * Removes a property, and returns the parent. In a list, the later items move down.
 *
 * @example delprop([1, 2], 0) // => [2]
 */
export const delprop = <Parent>(parent: Parent, key: unknown): Parent => {
  if (!iskey(key) || !isObject(parent)) return parent
  refuseCondensed(parent)
  if (!isList(parent)) delete parent[strkey(key)]
  else if (+key >= 0) parent.splice(+key, 1)
  return parent
}
