import { sortedKeys } from '../core/values/access.js'
import { isObject } from '../core/values/guards.js'

/**
 * The sorted keys of a map, or the indexes of a list as text.
 *
 * @example keysof({ b: 1, a: 2 }) // => ['a', 'b']
 */
export const keysof = (node: unknown): string[] => (isObject(node) ? Array.from(sortedKeys(node), String) : [])
