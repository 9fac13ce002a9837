import type { Node } from '../core/values/access.js'
import type { Loose } from '../types/loose.js'
import { keysof } from './keysof.js'

/**
 * The `[key, value]` pairs of a map or a list in the order of `keysof`, or what `apply` makes of each.
 *
 * @example items({ b: 1, a: 2 }) // => [['a', 2], ['b', 1]]
 */
export function items(node: unknown): [string, Loose][]
export function items<Output>(node: unknown, apply: (item: [string, Loose]) => Output): Output[]
export function items(node: unknown, apply?: (item: [string, unknown]) => unknown): unknown[] {
  const pairs = keysof(node).map((key): [string, unknown] => [key, (node as Node)[key]])
  return apply ? pairs.map(apply) : pairs
}
