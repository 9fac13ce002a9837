import { compileFrom } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import { isAnyCommand, isCommand } from '../../core/compile.js'
import type { Command, Site, Step } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { read } from '../../core/values/access.js'
import { isList, isMap, type PlainMap } from '../../core/values/guards.js'
import { overlay } from '../../data/values/overlay.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { placeEntries } from '../entries.js'
import { layOver, markingWholes, without } from '../layering.js'

const isMergeKey = (key: string): boolean => /^`\$MERGE\d*`$/.test(key)

/** A plain list of sources is no level of the data, so its items are compiled one by one. */
const compileSources = (site: Site, argument: unknown): Step[] =>
  isList(argument) && !isAnyCommand(argument[0]) ? compileFrom(site, argument, 0) : [site.compile(site, argument)]

/** Compiles the map again, with commands that mark their results. The command keys after this one will wrap that. */
const compileMarked = (site: Site, spec: PlainMap): Step => {
  const keys = Object.keys(spec)
  const later = keys.slice(keys.findIndex(isMergeKey)).filter((key) => isCommand(key) && !isMergeKey(key))
  const adapt = (command: Command): Command => markingWholes(site.adapt?.(command) ?? command, site)
  return site.compile({ ...site, merging: true, adapt }, without(spec, later))
}

/**
 * `{$MERGE: spec or [specs]}`: deeply merges maps under the fields beside it. A later map in a list wins, and `$MERGE0` wins over `$MERGE1`.
 *
 * @example transform({ base: { a: 1, b: 1 } }, { ...keyed($MERGE, '`base`'), b: 2 }) // => { a: 1, b: 2 }
 */
export const $MERGE = commandFor('transform', '$MERGE', {
  value: () => () => undefined,
  key: (site, _argument, inner) => {
    const spec = site.spec as PlainMap
    if (site.merged === spec) return inner
    if (!site.merging) {
      site.merged = spec
      return compileMarked(site, spec)
    }
    const sources = Object.keys(spec)
      .filter(isMergeKey)
      .sort()
      .reverse()
      .flatMap((key) => compileSources({ ...site, path: [...site.path, key] }, spec[key]))
    const place = placeEntries(site, '$MERGE')
    site.merged = spec

    return (value, scope) => {
      const output = (inner as Step)(value, scope) as PlainMap
      const here = enter(value, scope)
      const maps: PlainMap[] = [{}]
      for (const map of sources.flatMap((source) => source(value, here))) {
        if (isMap(map)) maps.push({ ...map })
        else if (map != null) report(map, scope, { expected: 'map' })
      }
      const merged = overlay(maps) as PlainMap
      for (const key of Object.keys(output)) output[key] = layOver(read(merged, key), output[key], scope)
      return place(merged, output, scope)
    }
  },
})

export const mergeDescription: BuiltIn = {
  command: $MERGE,
  usage: '{$MERGE: spec or [specs]}',
  role: 'other',
  parameters: ['spec'],
}
