import type { Loose } from '../types/loose.js'

/**
 * Whether a value is a function.
 *
 * @example isfunc(Math.abs) // => true
 */
export const isfunc = (value: unknown): value is (...args: Loose[]) => Loose => typeof value === 'function'
