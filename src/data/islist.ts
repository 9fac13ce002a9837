import { isList } from '../core/values/guards.js'
import type { Loose } from '../types/loose.js'

/**
 * Whether a value is a list.
 *
 * @example islist([]) // => true
 */
export const islist = (value: unknown): value is Loose[] => isList(value)
