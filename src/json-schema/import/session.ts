import { NamedSchemas, type Mode, type Named } from './definitions.js'
import { Documents } from './documents.js'
import type { Located } from './located.js'
import type { OpenApiOptions } from './options.js'
import type { ImportChild, Piece } from './piece.js'

export interface Session extends Mode {
  documents: Documents
  named: NamedSchemas
  options: OpenApiOptions
  /** The definition being imported. */
  owner: Named
  /** No step into the data lies between the owner and this schema. */
  sameValue: boolean
  importSchema(session: Session, located: Located): Piece
  /** A `$REF` to a schema, which is then imported as a definition. */
  importReference(session: Session, target: Located): Piece
}

/** For a property or an item. */
export const forChild = (session: Session): Session => ({
  ...session,
  sameValue: false,
  isMap: false,
  excused: [],
})

/** For a schema that is only asked for its verdict. */
export const forTest = (session: Session): Session => ({ ...session, fills: false, excused: [] })

/** Imports the schemas under a schema's keywords. */
export const importerOf =
  (session: Session, located: Located): ImportChild =>
  (...keys) =>
    session.importSchema(session, session.documents.child(located, ...keys))

/** Imports a keyword's schema that is only asked for its verdict on items, properties or keys. */
export const importChildTest = (session: Session, located: Located, keyword: string): Piece =>
  importerOf(forChild(forTest(session)), located)(keyword)
