import { isList } from '../../core/values/guards.js'
import { toList } from '../../data/values/to-list.js'
import { discriminate, discriminatedKeyword } from './discriminator.js'
import { findDispatch, type Dispatch } from './dispatch.js'
import { Documents } from './documents.js'
import { possibleTypes } from './limits.js'
import type { Located } from './located.js'
import { anyMap, anyPiece, present, type Piece } from './piece.js'
import { forTest, type Session } from './session.js'

/** One `anyOf` or `oneOf`. */
interface Union {
  owner: Located
  isExclusive: boolean
  /** The branches that stand in the spec more than once, and so become definitions. */
  shared: Set<Located>
}

/** Then at most one branch can match, and `oneOf` is the same as `anyOf`. */
const haveDistinctTypes = (documents: Documents, branches: Located[]): boolean => {
  const types = branches.map((branch) => possibleTypes(documents, branch))
  return types.every(isList) && new Set(types.flat()).size === types.flat().length
}

const importBranch = (session: Session, { shared }: Union, branch: Located): Piece =>
  (shared.has(branch) && !session.documents.keywordsOf(branch).$ref ? session.importReference : session.importSchema)(
    session,
    branch,
  )

const tryEach = (session: Session, union: Union, branches: Located[]): Piece => {
  if (!union.isExclusive || branches.length < 2 || haveDistinctTypes(session.documents, branches))
    return anyPiece(branches.map((branch) => importBranch(session, union, branch)))
  const pieces = branches.map((branch) => importBranch(forTest(session), union, branch))
  return {
    spec: ['`$NOF`', 1, ...pieces.map(({ spec }) => spec)],
    refusesMissing: pieces.every((piece) => piece.refusesMissing),
  }
}

const importDispatch = (session: Session, union: Union, { field, groups, isRequired, others }: Dispatch): Piece => {
  const seen = new Set()
  for (const branch of [...groups.values(), others].flat()) (seen.has(branch) ? union.shared : seen).add(branch)
  const cases = [...groups].map(([tag, group]) => [tag, unite({ ...session, isMap: true }, union, group).spec])
  const tagged = ['`$CASE`', field, Object.fromEntries(cases)]
  if (!others.length) return present(tagged)
  const { spec, refusesMissing } = tryEach(session, union, others)
  if (isRequired && spec === '`$NULL`') return present(['`$NULLABLE`', tagged])
  return { spec: ['`$GIVEN`', isRequired ? anyMap().spec : ['`$SOMEKEY`', [field]], tagged, spec], refusesMissing }
}

const unite = (session: Session, union: Union, branches: Located[]): Piece => {
  const dispatch = findDispatch(session, union.owner, branches)
  return dispatch ? importDispatch(session, union, dispatch) : tryEach(session, union, branches)
}

/** Imports `anyOf`, `oneOf` and a discriminator. Where a field tells the branches apart, that is a `$CASE`: faster, and with better issues. */
export const importUnions = (session: Session, owner: Located, isBase?: boolean): Piece[] => {
  const { documents } = session
  const keywords = documents.keywordsOf(owner)
  const picked = isBase ? undefined : discriminate(documents, owner)
  const replaced = picked || isBase ? discriminatedKeyword(keywords) : undefined
  const pieces = ['anyOf', 'oneOf']
    .filter((keyword) => keyword in keywords && keyword !== replaced)
    .map((keyword) =>
      unite(
        session,
        { owner, isExclusive: keyword === 'oneOf', shared: new Set() },
        documents.children(owner, keyword),
      ),
    )
  if (!picked) return pieces
  const dispatched = importDispatch(
    session,
    { owner, isExclusive: replaced === 'oneOf', shared: new Set([...picked.groups.values()].flat()) },
    picked,
  )
  // A type beside `nullable` has let null in, and null has no tag.
  const takesNull = keywords.nullable || toList(keywords.type).includes('null')
  return [...pieces, takesNull ? { ...dispatched, spec: ['`$NULLABLE`', dispatched.spec] } : dispatched]
}
