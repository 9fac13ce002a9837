import { withParts } from './in-place.js'
import type { Located } from './located.js'
import type { Session } from './session.js'

/** The properties of a schema and of its parts that need not be there, by the direction of the data. */
export const excusedIn = ({ documents, options: { direction } }: Session, located: Located): string[] => {
  if (!direction) return []
  const flag = direction === 'request' ? 'readOnly' : 'writeOnly'
  const isFlagged = (property: Located): boolean =>
    withParts(documents, property).some((part) => documents.keywordsOf(part)[flag] === true)
  return withParts(documents, located)
    .flatMap((part) => documents.children(part, 'properties').filter(isFlagged))
    .map(({ path }) => path.at(-1) as string)
}

/** Those that are excused around a definition, and that make a difference to it. */
export const excusedFor = (session: Session, target: Located): string[] => {
  const { documents, excused } = session
  if (!excused.length) return []
  const own = excusedIn(session, target)
  const needed = withParts(documents, target).flatMap((part) => documents.keywordsOf(part).required ?? [])
  return [...new Set(needed)].filter((name) => excused.includes(name) && !own.includes(name))
}
