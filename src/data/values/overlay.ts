import { checkDepth } from '../../core/errors.js'
import { write } from '../../core/values/access.js'
import { isContainer, isList } from '../../core/values/guards.js'

/**
 * Lays values over each other as `merge` does, but into a new map or list, since any of them may be part of the input.
 * Each key of each layer is visited once.
 */
export const overlay = (layers: unknown[], depth = 1): unknown => {
  const given = layers.filter((layer) => layer !== undefined)
  const top = given.at(-1)
  // A layer of another kind hides all that is under it.
  const visible = given.slice(given.findLastIndex((layer) => !isContainer(layer) || isList(layer) !== isList(top)) + 1)
  if (visible.length < 2) return top
  checkDepth(depth)
  const byKey = new Map<string, unknown[]>()
  for (const layer of visible) {
    for (const [key, value] of Object.entries(layer as object))
      if (!byKey.get(key)?.push(value)) byKey.set(key, [value])
  }
  const merged = isList(top) ? [] : {}
  for (const [key, values] of byKey) write(merged, key, values.length > 1 ? overlay(values, depth + 1) : values[0])
  return merged
}
