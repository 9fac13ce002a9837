import { commandFor } from '../../core/command-for.js'
import { report } from '../../core/report.js'
import { isMap, tagOf } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `$ENTRIES`: a map as a list of `{key, value}`, in the map's own order.
 *
 * @example transform({ b: 1, a: 2 }, $ENTRIES) // => [{ key: 'b', value: 1 }, { key: 'a', value: 2 }]
 */
export const $ENTRIES = commandFor('transform', '$ENTRIES', {
  value: () => (map, scope) => {
    const isKeyed = tagOf(map) === '[object Map]'
    if (!isKeyed && !isMap(map ?? {})) return report(map, scope, { expected: 'map' })
    const entries = isKeyed ? [...(map as Map<unknown, unknown>)] : Object.entries(map ?? {})
    return entries.filter(([, value]) => value !== undefined).map(([key, value]) => ({ key, value }))
  },
})

export const entriesDescription: BuiltIn = {
  command: $ENTRIES,
  usage: '$ENTRIES',
  role: 'converter',
  takes: 'map',
  gives: 'list',
}
