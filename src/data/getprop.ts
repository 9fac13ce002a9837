import type { Key } from '../core/protocol.js'
import { read } from '../core/values/access.js'
import { isObject } from '../core/values/guards.js'
import type { Loose } from '../types/loose.js'

/**
 * A property of a map or a list, or `alt` when it is missing or null.
 *
 * @example getprop({ a: null }, 'a', 1) // => 1
 */
export const getprop = (node: unknown, key: unknown, alt?: unknown): Loose =>
  (key === undefined || isObject(key) ? undefined : read(node, key as Key)) ?? alt
