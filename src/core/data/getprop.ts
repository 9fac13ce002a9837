import type { Loose } from '../loose.js'
import type { Key } from '../protocol.js'
import { read } from '../values/access.js'
import { isObject } from '../values/guards.js'

/**
 * A property of a map or a list, or `alt` when it is missing or null.
 *
 * @example getprop({ a: null }, 'a', 1) // => 1
 */
export const getprop = (node: unknown, key: unknown, alt?: unknown): Loose =>
  (key === undefined || isObject(key) ? undefined : read(node, key as Key)) ?? alt
