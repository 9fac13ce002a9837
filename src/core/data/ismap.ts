import type { Loose } from '../loose.js'
import { isList, isObject } from '../values/guards.js'

/**
 * Whether a value is an object other than a list.
 *
 * @example ismap({}) // => true
 */
export const ismap = (value: unknown): value is Record<string, Loose> => isObject(value) && !isList(value)
