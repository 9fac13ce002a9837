import { isString } from '../core/values/guards.js'

/**
 * A key as text. A number is rounded down, and what is no key gives `''`.
 *
 * @example strkey(2.5) // => '2'
 */
export const strkey = (key?: unknown): string =>
  isString(key) ? key : typeof key === 'number' && !isNaN(key) ? `${Math.floor(key)}` : ''
