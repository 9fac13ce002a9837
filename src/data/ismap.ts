import { isList, isObject } from '../core/values/guards.js'
import type { Loose } from '../types/loose.js'

/**
 * Whether a value is an object other than a list.
 *
 * @example ismap({}) // => true
 */
export const ismap = (value: unknown): value is Record<string, Loose> => isObject(value) && !isList(value)
