import { isNumber, type PlainMap } from '../../core/values/guards.js'
import { kindOf } from '../../core/values/kind-of.js'
import { clone } from '../../data/clone.js'
import { toList } from '../../data/values/to-list.js'
import { importArray } from './array.js'
import type { Located } from './located.js'
import { importObject } from './object.js'
import { anyPiece, nothing, present, type Piece } from './piece.js'
import { importNumber, importString } from './scalars.js'
import type { Session } from './session.js'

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

const importType = (session: Session, located: Located, type: string): Piece => {
  const keywords = session.documents.keywordsOf(located)
  if (type === 'object') return importObject(session, located)
  if (type === 'array') return importArray(session, located)
  if (type === 'string') return importString(keywords, session.options, located)
  return type === 'number' || type === 'integer'
    ? importNumber(keywords, type, session.options)
    : present(PLAIN_TYPES[type])
}

/** What `type`, `enum`, `const` and the keywords of each type ask for. With no `type`, those keywords leave other types alone. */
export const importTypes = (session: Session, located: Located): Piece[] => {
  const keywords = session.documents.keywordsOf(located)
  const stated = keywords.type && [...new Set([...toList(keywords.type), ...(keywords.nullable ? ['null'] : [])])]
  const types = (stated || (session.isMap ? ['object'] : Object.keys(PLAIN_TYPES))) as string[]
  const pieces = types.map((type) => importType(session, located, type))
  const isPlainType = pieces.every(({ spec }, index) => spec === (PLAIN_TYPES[types[index]] ?? '`$INTEGER`'))
  const exact = [keywords.enum, 'const' in keywords ? [keywords.const] : undefined].flatMap((values) => {
    const options = values?.filter((value) => types.some((type) => hasJsonType(value, type)))
    return !options ? [] : options.length ? present(['`$EXACT`', ...clone(options)]) : nothing()
  })
  return isPlainType && (exact.length || !keywords.type) ? exact : [anyPiece(pieces), ...exact]
}
