import type { Loose } from '../loose.js'
import { isList } from '../values/guards.js'

/**
 * Whether a value is a list.
 *
 * @example islist([]) // => true
 */
export const islist = (value: unknown): value is Loose[] => isList(value)
