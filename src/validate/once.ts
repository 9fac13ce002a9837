import type { MaybeDraft } from '../core/draft.js'
import type { Issue, Key, Position, Scope } from '../core/protocol.js'
import { cacheOf, mapUnder, positionOf } from '../core/scope.js'
import { isList } from '../core/values/guards.js'

/** Stands for one path of the data, throughout a run. It holds the places under it. */
type Place = Map<unknown, Place>

const placeUnder = (place: Place, key?: Key): Place => mapUnder(place, `${key}`)

/** The place of a position, or of a path. Finding that of a position builds no path. */
export const placeOf = (at: Position | Key[], scope: Scope): Place => {
  const root = cacheOf<Place>(placeUnder, scope)
  const known = cacheOf<Place>(placeOf, scope)
  const find = (position: Position): Place =>
    position.up
      ? (known.get(position) ?? known.set(position, placeUnder(find(position.up), position.key)).get(position)!)
      : root
  return isList(at) ? at.reduce(placeUnder, root) : find(at)
}

/** The places of an issue and of all the values around it. */
export const placesAround = ({ path }: Issue, scope: Scope): Place[] => {
  const places = [placeOf([], scope)]
  for (const key of path) places.push(placeUnder(places.at(-1)!, key))
  return places
}

/** Lets the value being visited have several issues, as `$RULES` does. */
export const allowSeveral = (scope: Scope): void => {
  cacheOf(allowSeveral, scope).set(placeOf(positionOf(scope), scope), true)
}

/** Keeps the first issue of each path that is not in `seen`, so that a bad field is reported once. */
export const onePerPath = (issues: MaybeDraft[], scope: Scope, seen = new Set()): Issue[] => {
  const several = cacheOf(allowSeveral, scope)
  const added = new Set()
  return issues.filter((issue) => {
    const place = placeOf(issue.source?.[1] ?? issue.path, scope)
    if (seen.has(place)) return added.has(place) && several.has(place)
    seen.add(place)
    return added.add(place)
  })
}
