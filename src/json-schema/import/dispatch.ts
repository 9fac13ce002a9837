import { isCommand } from '../../core/compile.js'
import { read } from '../../core/values/access.js'
import { Documents } from './documents.js'
import { withAllInPlace } from './in-place.js'
import { possibleTags, possibleTypes, requiresKey } from './limits.js'
import type { Located } from './located.js'
import type { Session } from './session.js'

/** How a field of a map picks among the branches of a union. */
export interface Dispatch {
  field: string
  /** The branches for each tag. */
  groups: Map<string, Located[]>
  /** No map passes without the field. */
  isRequired: boolean
  /** The branches for the values that have no tag. */
  others: Located[]
}

export const mayBeMap = (documents: Documents, branch: Located): boolean =>
  possibleTypes(documents, branch)?.includes('object') ?? true

const mayBeNoMap = (session: Session, branch: Located): boolean =>
  !session.isMap && (possibleTypes(session.documents, branch)?.some((type) => type !== 'object') ?? true)

/** `$CASE` lets a map have its tag unasked, which would be wrong where the schema has a rule for unnamed keys. */
const judgesAsOther = (documents: Documents, branch: Located, field: string): boolean =>
  withAllInPlace(documents, branch)
    .map((located) => documents.keywordsOf(located))
    .some(
      (keywords) =>
        ('additionalProperties' in keywords || keywords.patternProperties) &&
        read(keywords.properties, field) === undefined,
    )

/** The branches for each value of a field, if each branch limits it to constants. */
const groupsBy = (documents: Documents, branches: Located[], field: string): Map<string, Located[]> | undefined => {
  const groups = new Map<string, Located[]>()
  for (const branch of branches) {
    const tags = possibleTags(documents, branch, field)
    if (!tags || tags.includes(null)) return
    for (const tag of new Set(tags.map(String))) if (!groups.get(tag)?.push(branch)) groups.set(tag, [branch])
  }
  return groups
}

const largestOf = (groups: Map<string, Located[]>): number =>
  [...groups.values()].reduce((most, { length }) => Math.max(most, length), 0)

/** Finds the constant field that leaves the fewest branches to try. `owner` is the schema that holds the union. */
export const findDispatch = (session: Session, owner: Located, branches: Located[]): Dispatch | undefined => {
  const { documents } = session
  const maps = branches.filter((branch) => mayBeMap(documents, branch))
  if (maps.length < 2) return
  const names = withAllInPlace(documents, maps[0]).flatMap((each) =>
    Object.keys(documents.keywordsOf(each).properties ?? {}),
  )
  const best = [...new Set(names)]
    .flatMap((field) => {
      const groups = !isCommand(field) && groupsBy(documents, maps, field)
      return groups && groups.size && largestOf(groups) < maps.length ? [{ field, groups }] : []
    })
    .sort((left, right) => largestOf(left.groups) - largestOf(right.groups))
    .find(({ field }) => !maps.some((branch) => judgesAsOther(documents, branch, field)))
  if (!best) return
  const isAssured = requiresKey(session, owner, best.field)
  const untagged = isAssured ? [] : maps.filter((branch) => !requiresKey(session, branch, best.field))
  const others = branches.filter((branch) => untagged.includes(branch) || mayBeNoMap(session, branch))
  return { ...best, isRequired: !untagged.length, others }
}
