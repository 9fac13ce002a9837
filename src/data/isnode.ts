import type { Key } from '../core/protocol.js'
import { isObject } from '../core/values/guards.js'
import type { Loose } from '../types/loose.js'

/**
 * Whether a value is a map or a list. As in struct, any class instance counts as a map.
 *
 * @example isnode([]) // => true
 */
export const isnode = (value: unknown): value is Record<Key, Loose> => isObject(value)
