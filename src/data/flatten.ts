import { checkDepth } from '../core/errors.js'
import { isList } from '../core/values/guards.js'
import type { Loose } from '../types/loose.js'

/**
 * Replaces the lists in a list by their items, `depth` levels deep.
 *
 * @example flatten([1, [2, [3]]]) // => [1, 2, [3]]
 */
export const flatten = (list: readonly unknown[], depth = 1): Loose[] => {
  const flat: unknown[] = []
  const add = (items: unknown[], level: number): void => {
    checkDepth(level)
    items.forEach((item) => (isList(item) && level <= depth ? add(item, level + 1) : flat.push(item)))
  }
  if (!isList(list)) return list as Loose
  add(list, 1)
  return flat
}
