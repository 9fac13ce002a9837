import type { Facts, Scope, Site, Step } from '../core/protocol.js'
import { report } from '../core/report.js'
import { enter } from '../core/scope.js'
import { write } from '../core/values/access.js'
import { excerpt } from '../core/values/excerpt.js'
import type { PlainMap } from '../core/values/guards.js'
import { entryKey } from './entry-key.js'

/** The fault of two entries that would share a key, so that one would be lost. */
export const keyClash = (first: string, second: string, key: string): Facts => ({
  code: 'duplicate-key',
  keys: [first, second],
  message: (place) => `Both ${excerpt(first)} and ${excerpt(second)} give the key ${excerpt(key)} at ${place}`,
})

/** Compiles a spec for keys, to a function that copies a map with new keys and with `change` applied to its values. */
export const compileRenaming = (
  site: Site,
  keySpec: unknown,
): ((map: PlainMap, up: Scope, change: Step) => PlainMap) => {
  const rename = site.compile({ ...site, item: true }, keySpec, 1)
  return (map, up, change) => {
    const scope = enter(map, up)
    const oldKeys = new Map<string, string>()
    const output = {}
    for (const old of Object.keys(map)) {
      if (map[old] === undefined) continue
      scope.key = old
      const count = scope.issues.length
      const renamed = rename(old, { ...scope, dot: enter(old, scope) })
      const key = scope.issues.length > count ? undefined : entryKey(renamed, scope)
      if (key === undefined) continue
      if (oldKeys.has(key)) report(map, up, keyClash(oldKeys.get(key)!, old, key))
      else oldKeys.set(key, old)
      write(output, key, change(map[old], scope))
    }
    return output
  }
}
