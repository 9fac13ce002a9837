import type { MaybeDraft } from '../core/draft.js'
import type { Issue, Key, Position, Scope } from '../core/protocol.js'
import { cacheOf, mapUnder } from '../core/scope.js'

/** Stands for one path of the data, throughout a run. It holds the places under it. */
type Place = Map<unknown, Place>

const placeUnder = (place: Place, key?: Key): Place => mapUnder(place, `${key}`)

/** Keeps the first issue of each path that is not in `seen`, so that a bad field is reported once. It builds no path. */
export const onePerPath = (issues: MaybeDraft[], scope: Scope, seen = new Set()): Issue[] => {
  const root = cacheOf<Place>(placeUnder, scope)
  const known = cacheOf<Place>(onePerPath, scope)
  const placeOf = (at: Position): Place =>
    at.up ? (known.get(at) ?? known.set(at, placeUnder(placeOf(at.up), at.key)).get(at)!) : root
  return issues.filter(
    (issue) => seen.size < seen.add(issue.source ? placeOf(issue.source[1]) : issue.path.reduce(placeUnder, root)).size,
  )
}
