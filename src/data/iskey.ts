import type { Key } from '../core/protocol.js'

/**
 * Whether a value is a number or a non-empty string.
 *
 * @example iskey('') // => false
 */
export const iskey = (key: unknown): key is Key => typeof key === 'number' || (typeof key === 'string' && key !== '')
