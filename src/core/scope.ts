import type { Key, Position, Scope } from './protocol.js'
import { isList } from './values/guards.js'

/** The scope inside `node`, which is the value at the current key of `up`. */
export const enter = (node: unknown, up: Scope): Scope => ({
  node,
  up,
  issues: up.issues,
  key: up.key,
  top: topOf(up),
  // Scopes that all have these from the start share one shape, which keeps reading them fast.
  out: undefined,
  shape: undefined,
  above: undefined,
  dot: undefined,
})

export const topOf = (scope: Scope): Scope => scope.top ?? (scope.up ? topOf(scope.up) : scope)

/** The path of the value that a scope is visiting. */
export const pathOf = (scope: Scope | Position): Key[] => {
  let depth = 0
  for (let at = scope; at.up; at = at.up) depth++
  // A list that grows by `push` reserves far more room than a path needs.
  const path = new Array<Key>(depth)
  for (; scope.up; scope = scope.up) path[--depth] = isList(scope.node) ? +scope.key! : scope.key!
  return path
}

/** Pins the position of the value that `scope` is visiting. The levels above are pinned once, and then shared. */
export const positionOf = (scope: Scope): Position => {
  const up = scope.up && (scope.above ??= positionOf(scope.up))
  return { node: scope.node, key: scope.key, up, depth: up ? up.depth + 1 : 0 }
}

/** No dot is the top, one is `scope` itself, and each further one goes up a level. Above the root there is no data. */
export const climb = (scope: Scope, dots: number): Scope => {
  if (!dots) return topOf(scope)
  while (--dots) scope = scope.up?.up ? scope.up : { ...scope, node: undefined }
  return scope
}

/** The map under a key of another, which is made on first use. */
export const mapUnder = <Entry>(map: Map<unknown, unknown>, key: unknown): Map<unknown, Entry> =>
  (map.get(key) ?? map.set(key, new Map()).get(key)) as Map<unknown, Entry>

/** A map that lasts as long as the run. */
export const cacheOf = <Entry>(owner: unknown, scope: Scope): Map<unknown, Entry> =>
  mapUnder((topOf(scope).cache ??= new Map()), owner)
