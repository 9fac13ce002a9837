import type { Loose } from '../types/loose.js'
import { items } from './items.js'

/**
 * The values of the `[key, value]` pairs that pass a test.
 *
 * @example filter([1, 5], ([, n]) => n > 2) // => [5]
 */
export const filter = (node: unknown, test: (item: [string, Loose]) => unknown): Loose[] =>
  items(node)
    .filter((item) => test(item))
    .map(([, value]) => value)
