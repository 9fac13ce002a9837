import { isCommand } from '../../core/compile.js'
import { failSpec } from '../../core/errors.js'
import type { Key, Site, Step } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { read, write } from '../../core/values/access.js'
import { isMap, type PlainMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { isMapSpec } from '../../describe/spelling.js'
import { argumentCommand } from '../converter.js'
import { deletionsOf, without } from '../layering.js'

const isPatch = (spec: unknown): spec is PlainMap => isMapSpec(spec) && !Object.keys(spec).some(isCommand)

const compilePatch = (site: Site, fields: PlainMap, place: Key[]): Step => {
  if (place.length > 500) failSpec(site, 'Too deep')
  const steps = Object.entries(fields).map(
    ([key, spec]) =>
      [
        key,
        isPatch(spec) ? compilePatch(site, spec, [...place, key]) : site.compile(site, spec, ...place, key),
      ] as const,
  )
  return (value, up) => {
    if (!isMap(value ?? {})) return report(value, up, { expected: 'map' })
    const scope = enter(value, up)
    const output = (scope.out = { ...(value as PlainMap) })
    for (const [key, step] of steps) {
      const result = step(read(value, (scope.key = key)), scope)
      if (result !== undefined) write(output, key, result)
    }
    const deletions = deletionsOf(scope)
    const patched = deletions.has(output) ? without(output, deletions.get(output)) : output
    deletions.delete(output)
    // Where there was no map and nothing is added, there is still none.
    return value == null && !Object.keys(patched).length ? value : patched
  }
}

/**
 * `[$PATCH, {fields}, spec?]`: the map with these fields changed and the rest kept. A plain map patches the map under it, `$DELETE` removes, a missing result changes nothing, and any other replaces whole.
 *
 * @example transform({ id: 1, user: { name: 'a', key: 'x' } }, [$PATCH, { user: { name: $UPPER, key: $DELETE } }]) // => { id: 1, user: { name: 'A' } }
 */
export const $PATCH = argumentCommand('$PATCH', (fields, site) => {
  const patch = isPatch(fields) && compilePatch(site, fields, [1])
  return patch && ((value, scope) => (value == null ? value : patch(value, scope)))
})

export const patchDescription: BuiltIn = {
  command: $PATCH,
  usage: '[$PATCH, {fields}, spec?]',
  role: 'converter',
  parameters: ['specMap', 'spec'],
  takes: 'map',
  gives: 'map',
}
