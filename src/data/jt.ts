import type { Loose } from '../types/loose.js'

/**
 * A list of the arguments, with null for a missing one.
 *
 * @example jt(1, undefined) // => [1, null]
 */
export const jt = (...values: unknown[]): Loose[] => values.map((value) => value ?? null)
