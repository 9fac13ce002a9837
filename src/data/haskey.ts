import { getprop } from './getprop.js'

/**
 * Whether a map or a list has a value other than null under a key.
 *
 * @example haskey({ a: null }, 'a') // => false
 */
export const haskey = (node: unknown, key: unknown): boolean => getprop(node, key) !== undefined
