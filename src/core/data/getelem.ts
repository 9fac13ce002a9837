import type { Loose } from '../loose.js'
import { read } from '../values/access.js'
import { isList } from '../values/guards.js'
import { iskey } from './iskey.js'

/**
 * An item of a list, counted from the end when negative. Otherwise `alt`, or its result if it is a function.
 *
 * @example getelem([1, 2, 3], -1) // => 3
 */
export const getelem = (list: unknown, key: unknown, alt?: unknown): Loose => {
  const isIndex = isList(list) && iskey(key) && /^-?\d+$/.test(`${key}`)
  return (
    (isIndex ? read(list, +key < 0 ? list.length + +key : key) : undefined) ?? (typeof alt === 'function' ? alt() : alt)
  )
}
