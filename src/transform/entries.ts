import type { Scope, Site } from '../core/protocol.js'
import type { PlainMap } from '../core/values/guards.js'
import { deletionsOf, without } from './layering.js'

/**
 * Makes the function that puts a key command's entries into the output of the rest of its map.
 * They go where the command stands, and the map's own fields win.
 */
export const placeEntries = (
  site: Site,
  name: string,
): ((entries: PlainMap, output: PlainMap, scope: Scope) => object) => {
  const keys = Object.keys(site.spec as object)
  const before = keys.slice(
    0,
    keys.findIndex((key) => key.startsWith(`\`${name}`)),
  )
  return (entries, output, scope) => {
    const deleted = deletionsOf(scope).get(output)
    if (!deleted && !Object.keys(output).length) return entries
    const leading = before.filter((key) => Object.hasOwn(output, key)).map((key) => [key, output[key]])
    const placed = { ...Object.fromEntries(leading), ...without(entries, deleted), ...output }
    if (deleted) deletionsOf(scope).set(placed, deleted)
    return placed
  }
}
