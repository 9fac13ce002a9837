import { compileInner, hasArguments } from '../core/arguments.js'
import { toJSON } from '../core/compile.js'
import { depthOfIssue, type MaybeDraft } from '../core/draft.js'
import type { Command, Compiled, Scope, Site } from '../core/protocol.js'
import { report } from '../core/report.js'
import { positionOf } from '../core/scope.js'
import { read } from '../core/values/access.js'
import { isBlank, isMap, isStringList, type PlainMap } from '../core/values/guards.js'

/**
 * Tests a map as a whole. `has` tells whether a key is given; blank text that became missing is not.
 * The issues of the map's own fields start at index `count`.
 */
export type MapRule = (has: (key: string) => boolean, map: PlainMap, scope: Scope, count: number) => void

/** A rule across the keys of a map, in both its spellings. It runs though a field has failed, so that a form shows all. */
/* @__NO_SIDE_EFFECTS__ */
export const mapRule = <Name extends string>(
  name: Name,
  prepare: (argument: unknown, site: Site) => MapRule | false,
): Command<Name> => {
  const key = (site: Site, argument: unknown, inner?: Compiled): Compiled => {
    const rule = site.op === 'validate' && prepare(argument, site)
    return (
      rule &&
      ((value, scope) => {
        const count = scope.issues.length
        const output = inner ? inner(value, scope) : value
        const map = value ?? {}
        if (isMap(map))
          rule(
            (key) => read(map, key) !== undefined && !(isBlank(map[key]) && read(output, key) === undefined),
            map,
            scope,
            count,
          )
        else if (scope.issues.length === count) report(value, scope, { expected: 'map' })
        return output
      })
    )
  }
  return {
    name,
    toJSON,
    key,
    list: (site, list) => hasArguments(list, 1, 2) && key(site, list[1], compileInner(site, list, 2)),
  }
}

/** A rule on how many of some keys a map has. */
/* @__NO_SIDE_EFFECTS__ */
export const keyCountRule = <Name extends string>(name: Name, amount: string, max: number): Command<Name> =>
  mapRule(
    name,
    (keys) =>
      isStringList(keys) &&
      keys.length > 0 &&
      ((has, map, scope) => {
        const count = keys.filter(has).length
        if (!count || count > max) {
          report(map, scope, {
            code: name,
            keys: [...keys],
            message: (place) => `Expected ${amount} of the keys ${keys.join(', ')} at ${place}`,
          })
        }
      }),
  )

/** The keys of the map being visited that already have an issue, which is the one that they get. */
export const faultyKeys = (scope: Scope, count: number): Set<unknown> => {
  const issues: MaybeDraft[] = scope.issues.slice(count)
  const depth = issues.length && positionOf(scope).depth
  return new Set(
    issues
      .filter((issue) => depthOfIssue(issue) === depth + 1)
      .map((issue) => issue.source?.[1].key ?? issue.path[depth]),
  )
}
