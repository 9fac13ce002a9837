import type { Loose } from '../types/loose.js'

/**
 * The value, or `alt` when it is missing. Null stays.
 *
 * @example getdef(undefined, 1) // => 1
 */
export const getdef = (value: unknown, alt: unknown): Loose => (value === undefined ? alt : value)
