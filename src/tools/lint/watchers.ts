import { compile } from '../../core/compile.js'
import { countDots, splitPath } from '../../core/path.js'
import type { Compiled, Key, Scope, Site } from '../../core/protocol.js'
import { climb, enter } from '../../core/scope.js'
import { readKeys } from '../../core/values/access.js'
import { isList } from '../../core/values/guards.js'
import { namedIn, splitName } from '../../transform/names.js'
import { compileSource } from '../../transform/source.js'
import { argumentPaths } from './command-rules.js'
import type { Use } from './finding.js'
import type { Lookups } from './lookups.js'

/** Looks at the data that a step is about to get. */
export type Watcher = (value: unknown, scope: Scope) => void

const around =
  (scope: Scope) =>
  (dots: number): unknown =>
    climb(scope.dot ?? scope, dots).node

/** A path that counts from the root, or from a name, or by its dots from the position. */
export const watchPath = (lookups: Lookups, site: Site, place: Key[], path: string): Watcher => {
  const [name, rest = path] = splitName(site, path) ?? []
  const note = lookups.watch(place, rest, path)
  return (_value, scope) => {
    const starts = name ? (dots: number) => (dots === 1 ? namedIn(scope)[name]!.node : undefined) : around(scope)
    note(readKeys(starts(countDots(rest)), splitPath(rest)) !== undefined, starts)
  }
}

/** A path into the value itself, or into each of `valuesOf` it. */
export const watchField = (
  lookups: Lookups,
  place: Key[],
  path: string,
  valuesOf = (value: unknown, _scope: Scope): unknown[] => [value],
): Watcher => {
  const keys = splitPath(path)
  const note = lookups.watch(place, keys.join('.'))
  return (value, scope) => {
    for (const each of valuesOf(value, scope))
      note(readKeys(each, keys) !== undefined, (dots) => (dots ? undefined : each))
  }
}

/** The watchers for the paths among a command's arguments. */
export const watchUse = (lookups: Lookups, use: Use): Watcher[] =>
  argumentPaths(use).flatMap((path): Watcher | [] => {
    const { site, description, args } = use
    const place = use.placeOf(description?.declaresName ? 1 : 0)
    if (!description?.pathTo) return watchPath(lookups, site, place, path)
    if (description.pathTo === 'field')
      return site.op === 'transform'
        ? watchPath(lookups, site, place, path.replace(/\.?(\[|\*).*/s, ''))
        : watchField(lookups, place, path)
    if (description.pathTo === 'itemField') {
      const inner = args.length > 1 ? compile(site, args[1], 2) : undefined
      return watchField(lookups, place, path.replace(/^-/, ''), (value, scope) => {
        const items = inner ? inner(value, scope) : value
        return isList(items) ? items : []
      })
    }
    if (splitName(site, path)) return watchPath(lookups, site, place, path)
    const locate = compileSource({ ...site, item: site.item || !isList(site.spec) }, path)
    const note = lookups.watch(place, path)
    return (value, scope) => note(locate(value, scope).node !== undefined, around(enter(value, scope)))
  })

export const watched = (step: Compiled, watchers: Watcher[]): Compiled =>
  step && watchers.length
    ? (value, scope) => {
        for (const watcher of watchers) watcher(value, scope)
        return step(value, scope)
      }
    : step
