import { read, readKeys } from '../../core/values/access.js'
import { isList, isObject } from '../../core/values/guards.js'
import { toList } from '../../data/values/to-list.js'
import { excusedIn } from './direction.js'
import { Documents } from './documents.js'
import { partsOf } from './in-place.js'
import type { Keywords } from './keywords.js'
import type { Located } from './located.js'
import type { Session } from './session.js'

// What can be said of every value that a schema accepts. Each answer is a list that holds all the possibilities, or nothing if any is possible.

type Limit = unknown[] | undefined

/** Past this depth of references, nothing is known. */
const MAX_DEPTH = 100

const inBoth = (left: Limit, right: Limit): Limit =>
  left && right ? left.filter((each) => right.includes(each)) : (left ?? right)

const inAny = (limits: Limit[]): Limit =>
  limits.length && limits.every(isList) ? [...new Set(limits.flat())] : undefined

/** Joins what each schema says itself. `forNull` is what a `nullable` around all its parts adds. */
const limitOf = (
  documents: Documents,
  start: Located,
  own: (keywords: Keywords, located: Located) => Limit,
  forNull: unknown[] = [],
): Limit => {
  const known = new Map<unknown, Limit>()
  const visit = (located: Located, depth: number): Limit => {
    if (known.has(located.schema) || depth > MAX_DEPTH) return known.get(located.schema)
    // What a dynamic reference names depends on the way to it.
    const keywords = documents.keywordsOf(located)
    if (keywords.$dynamicRef ?? keywords.$recursiveRef) return
    known.set(located.schema, undefined)
    const inner = (each: Located): Limit => visit(each, depth + 1)
    const limit = [
      ...partsOf(documents, located).map(inner),
      ...['anyOf', 'oneOf'].map((keyword) => inAny(documents.children(located, keyword).map(inner))),
    ].reduce(inBoth, own(keywords, located))
    return known.set(located.schema, limit && keywords.nullable ? [...limit, ...forNull] : limit).get(located.schema)
  }
  return visit(start, 0)
}

/** Its JSON types, with `number` for integers too. */
export const possibleTypes = (documents: Documents, located: Located): Limit =>
  limitOf(
    documents,
    located,
    ({ type }) => (type ? toList(type).map((name) => (name === 'integer' ? 'number' : name)) : undefined),
    ['null'],
  )

const possibleScalars = (documents: Documents, located: Located): Limit =>
  limitOf(
    documents,
    located,
    (keywords) => {
      const values = 'const' in keywords ? [keywords.const] : keywords.enum
      return values?.some(isObject) ? undefined : values
    },
    [null],
  )

/** The values that a map can have under a key. */
export const possibleTags = (documents: Documents, located: Located, field: string): Limit =>
  limitOf(documents, located, ({ properties }, holder) =>
    read(properties, field) === undefined
      ? undefined
      : possibleScalars(documents, documents.child(holder, 'properties', field)),
  )

/** Whether a map without the key is surely refused. */
export const requiresKey = (session: Session, located: Located, field: string): boolean => {
  const isRequired = ({ required, properties }: Keywords): boolean =>
    !!required?.includes(field) && !(session.fills && readKeys(properties, [field, 'default']) !== undefined)
  // The limit is the list of the maps that lack it.
  const lacking = limitOf(session.documents, located, (keywords) => (isRequired(keywords) ? [] : undefined))
  return !!lacking && !session.excused.includes(field) && !excusedIn(session, located).includes(field)
}
