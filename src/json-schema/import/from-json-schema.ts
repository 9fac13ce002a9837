import { isMap, isNumber, isString, type PlainMap } from '../../core/values/guards.js'
import { kindOf } from '../../core/values/kind-of.js'
import { clone } from '../../data/clone.js'
import { toList } from '../../data/values/to-list.js'
import { ANNOTATIONS, defined } from '../../describe/schema.js'
import { importArray } from './array.js'
import { NamedSchemas, type Named } from './definitions.js'
import { childOf, Documents, isDraft7, type Located } from './documents.js'
import { keywordsOf, type Keywords } from './keywords.js'
import { importObject } from './object.js'
import type { ImportOptions } from './options.js'
import { allPieces, anyPiece, anything, isAnything, nothing, present, type ImportChild, type Piece } from './piece.js'
import { importNumber, importString } from './scalars.js'
import { importUnion } from './unions.js'

interface Session {
  documents: Documents
  named: NamedSchemas
  options: ImportOptions
  /** The definition being imported, if any. */
  owner?: Named
}

const PLAIN_TYPES: PlainMap = {
  object: '`$MAP`',
  array: '`$LIST`',
  string: '`$TEXT`',
  number: '`$NUMBER`',
  boolean: '`$BOOLEAN`',
  null: '`$NULL`',
}

const hasJsonType = (value: unknown, type: string): boolean =>
  type === 'number' ? isNumber(value) : kindOf(value) === ({ object: 'map', array: 'list' }[type] ?? type)

/** What `type`, `enum`, `const` and the keywords of each type ask for. With no `type`, those keywords leave other types alone. */
const importTypes = (keywords: Keywords, importType: (type: string) => Piece): Piece[] => {
  const types = keywords.type
    ? ([...new Set([...toList(keywords.type), ...(keywords.nullable ? ['null'] : [])])] as string[])
    : Object.keys(PLAIN_TYPES)
  const pieces = types.map(importType)
  const isPlainType = pieces.every(({ spec }, index) => spec === (PLAIN_TYPES[types[index]] ?? '`$INTEGER`'))
  const exact = [keywords.enum, 'const' in keywords ? [keywords.const] : undefined].flatMap((values) => {
    const options = values?.filter((value) => types.some((type) => hasJsonType(value, type)))
    return !options ? [] : options.length ? present(['`$EXACT`', ...clone(options)]) : nothing()
  })
  return isPlainType && (exact.length || !keywords.type) ? exact : [anyPiece(pieces), ...exact]
}

const importReference = (session: Session, reference: string, from: Located, sameValue: boolean): Piece => {
  const target = session.documents.resolve(reference, from)
  if (!isMap(target.schema)) return importSchema(session, target, sameValue)
  const named = session.named.get(target)
  session.owner?.uses.add(named)
  if (sameValue) session.owner?.usesInPlace.add(named)
  return { spec: ['`$REF`', named.name] }
}

/** `sameValue` says that no step into the data lies between the owner and this schema. */
const importSchema = (session: Session, located: Located, sameValue: boolean): Piece => {
  if (typeof located.schema === 'boolean') return located.schema ? anything() : nothing()
  const keywords = keywordsOf(located)
  const { options, documents } = session
  const child: ImportChild = (...keys) => importSchema(session, childOf(located, ...keys), false)
  const inPlace: ImportChild = (...keys) => importSchema(session, childOf(located, ...keys), sameValue)
  const branch = (keyword: string): unknown => (keyword in keywords ? inPlace(keyword) : anything()).spec

  const pieces = importTypes(keywords, (type) => {
    if (type === 'object') return importObject(keywords, child, inPlace, located, options)
    if (type === 'array') return importArray(keywords, child, isDraft7(located.dialect))
    if (type === 'string') return importString(keywords, options, located)
    return type === 'number' || type === 'integer' ? importNumber(keywords, type) : present(PLAIN_TYPES[type])
  })
  if (isString(keywords.$ref)) pieces.push(importReference(session, keywords.$ref, located, sameValue))
  for (const index of ((keywords.allOf ?? []) as unknown[]).keys()) pieces.push(inPlace('allOf', index))
  for (const keyword of ['anyOf', 'oneOf'] as const)
    if (keyword in keywords) pieces.push(importUnion(keyword, located, inPlace, documents))
  if ('not' in keywords) pieces.push({ spec: ['`$NOF`', 0, branch('not')] })
  if ('if' in keywords && ('then' in keywords || 'else' in keywords))
    pieces.push({ spec: ['`$GIVEN`', branch('if'), branch('then'), branch('else')] })

  let piece = allPieces(pieces, options.defaults ? '`$PIPE`' : '`$ALL`')
  if (keywords.nullable && !keywords.type && !isAnything(piece)) piece = { ...piece, spec: ['`$NULLABLE`', piece.spec] }
  const notes = defined(Object.fromEntries(ANNOTATIONS.map((name) => [name, clone(keywords[name])])))
  return Object.keys(notes).length ? { ...piece, spec: ['`$DOC`', notes, piece.spec] } : piece
}

/**
 * Turns a JSON Schema of draft 2020-12 or 7 into a spec for `jsonSchemaCommands`. It never fetches anything.
 *
 * @example fromJsonSchema({ type: 'integer', minimum: 0 }) // => ['`$RANGE`', { min: 0 }, '`$INTEGER`']
 */
export const fromJsonSchema = (schema: unknown, options: ImportOptions = {}): unknown => {
  const documents = new Documents(schema, options.schemas)
  const session: Session = { documents, named: new NamedSchemas(), options }
  const { spec } = importSchema(session, documents.root, true)
  for (const owner of session.named.all.values()) owner.piece = importSchema({ ...session, owner }, owner.located, true)
  if (!session.named.all.size) return spec
  const root = session.named.all.get(schema)
  return ['`$DEFS`', session.named.finish(), root ? ['`$REQUIRED`', ['`$REF`', root.name]] : spec]
}
