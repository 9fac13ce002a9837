import { read } from '../core/values/access.js'
import { isList } from '../core/values/guards.js'
import type { Loose } from '../types/loose.js'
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
