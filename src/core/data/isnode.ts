import type { Loose } from '../loose.js'
import type { Key } from '../protocol.js'
import { isObject } from '../values/guards.js'

/**
 * Whether a value is a map or a list. As in struct, any class instance counts as a map.
 *
 * @example isnode([]) // => true
 */
export const isnode = (value: unknown): value is Record<Key, Loose> => isObject(value)
