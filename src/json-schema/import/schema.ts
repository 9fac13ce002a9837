import { SpecError } from '../../core/errors.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isMap, isString } from '../../core/values/guards.js'
import { clone } from '../../data/clone.js'
import { ANNOTATIONS } from '../../describe/schema.js'
import { NamedSchemas, type Mode } from './definitions.js'
import { excusedFor, excusedIn } from './direction.js'
import { isPickedBy } from './discriminator.js'
import { Documents } from './documents.js'
import type { Located } from './located.js'
import type { OpenApiOptions } from './options.js'
import { allPieces, anything, isAnything, nothing, type Piece } from './piece.js'
import { forTest, importerOf, type Session } from './session.js'
import { importTypes } from './types.js'
import { importUnevaluated } from './unevaluated.js'
import { importUnions } from './unions.js'

const modeFor = (session: Session, target: Located): Mode => {
  const { documents, owner, sameValue } = session
  return {
    fills: session.fills,
    isMap: session.isMap && !documents.keywordsOf(target).type,
    excused: excusedFor(session, target),
    isBase: sameValue && isPickedBy(documents, target, owner.located.schema),
  }
}

const importReference = (session: Session, target: Located): Piece => {
  if (!isMap(target.schema)) return importSchema(session, target)
  const mode = modeFor(session, target)
  const named = session.named.find(target, mode) ?? session.named.add(target, mode)
  session.owner.uses.add(named)
  if (session.sameValue) session.owner.usesInPlace.add(named)
  return { spec: ['`$REF`', named.name] }
}

const importConditions = (session: Session, located: Located): Piece[] => {
  const keywords = session.documents.keywordsOf(located)
  const test = (keyword: string): Piece => importerOf(forTest(session), located)(keyword)
  const branch = (keyword: string): unknown =>
    (keyword in keywords ? importerOf(session, located)(keyword) : anything()).spec
  const pieces: Piece[] = 'not' in keywords ? [{ spec: ['`$NOF`', 0, test('not').spec] }] : []
  if ('if' in keywords && ('then' in keywords || 'else' in keywords))
    pieces.push({ spec: ['`$GIVEN`', test('if').spec, branch('then'), branch('else')] })
  return pieces
}

/** Most schemas change nothing, and copying a session is a good part of the time. */
const sessionInside = (outer: Session, located: Located): Session => {
  const { type, nullable } = outer.documents.keywordsOf(located)
  const isMap = outer.isMap || (type === 'object' && !nullable)
  const excused = excusedIn(outer, located)
  return outer.isBase || isMap !== outer.isMap || excused.length
    ? { ...outer, isBase: false, isMap, excused: [...outer.excused, ...excused] }
    : outer
}

const importSchema = (outer: Session, located: Located): Piece => {
  if (typeof located.schema === 'boolean') return located.schema ? anything() : nothing()
  const { documents } = outer
  const keywords = documents.keywordsOf(located)
  const session = sessionInside(outer, located)
  const forBranch = session.excused.length ? { ...session, excused: [] } : session
  const pieces = [
    ...importTypes(session, located),
    ...documents.targetsOf(located).map((target) => importReference(session, target)),
    ...documents.children(located, 'allOf').map((part) => importSchema(session, part)),
    ...importUnions(forBranch, located, outer.isBase),
    ...importConditions(forBranch, located),
  ]
  // The keys of a branch that has failed would all be reported as unevaluated, so that comes after.
  let piece = allPieces(
    [allPieces(pieces, session.fills ? '`$PIPE`' : '`$ALL`'), ...importUnevaluated(forBranch, located)],
    '`$PIPE`',
  )
  if (keywords.nullable && !keywords.type && !isAnything(piece)) piece = { ...piece, spec: ['`$NULLABLE`', piece.spec] }
  const notes = ANNOTATIONS.filter((name) => name in keywords).map((name) => [name, clone(keywords[name])])
  return notes.length ? { ...piece, spec: ['`$DOC`', Object.fromEntries(notes), piece.spec] } : piece
}

/** The spec for a schema, with the definitions that it needs. */
export const importRoot = (documents: Documents, root: Located, options: OpenApiOptions): unknown => {
  if (isString(options.formats) && options.formats !== 'known')
    throw new SpecError(`Set formats to true, 'known' or a map of specs, not ${excerpt(options.formats)}`)
  const named = new NamedSchemas()
  const mode: Mode = { fills: !!options.defaults, isMap: false, excused: [], isBase: false }
  // The root is a definition from the start, so that it is imported once, also if it refers to itself.
  const first = named.add(root, mode)
  for (const owner of named.all) {
    const session = { documents, named, options, owner, sameValue: true, importSchema, importReference, ...owner.mode }
    owner.piece = importSchema(session, owner.located)
  }
  if (named.all.some(({ uses }) => uses.has(first)))
    return ['`$DEFS`', named.finish(), ['`$REQUIRED`', ['`$REF`', first.name]]]
  named.all.shift()
  return named.all.length ? ['`$DEFS`', named.finish(), first.piece!.spec] : first.piece!.spec
}
