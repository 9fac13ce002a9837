import type { Key } from '../../core/protocol.js'
import { defined } from '../../describe/schema.js'

/** The spec for a schema. A schema is never asked about a missing value, so a spec may need `required` around it. */
export interface Piece {
  spec: unknown
  refusesMissing?: boolean
}

/** Imports the schema under the given keys of the current one. */
export type ImportChild = (...keys: Key[]) => Piece

export const anything = (): Piece => ({ spec: '`$ANY`' })

export const nothing = (): Piece => ({ spec: { '`$EXISTS`': false } })

export const isAnything = ({ spec }: Piece): boolean => spec === '`$ANY`'

export const present = (spec: unknown): Piece => ({ spec, refusesMissing: true })

export const required = (piece: Piece): Piece => (piece.refusesMissing ? piece : present(['`$REQUIRED`', piece.spec]))

/** Any map, a class instance too. */
export const anyMap = (): Piece => required({ spec: {} })

/** A piece that passes all the pieces. `$PIPE` hands on what they fill in, where `$ALL` would drop it. */
export const allPieces = (pieces: Piece[], command: '`$ALL`' | '`$PIPE`'): Piece => {
  const telling = pieces.filter((piece) => !isAnything(piece))
  if (telling.length < 2) return telling[0] ?? anything()
  return {
    spec: [command, ...telling.map(({ spec }) => spec)],
    refusesMissing: telling.some((piece) => piece.refusesMissing),
  }
}

export const anyPiece = (pieces: Piece[]): Piece => {
  if (pieces.length < 2) return pieces[0] ?? nothing()
  const refusesMissing = pieces.every((piece) => piece.refusesMissing)
  const others = pieces.filter(({ spec }) => spec !== '`$NULL`')
  return {
    spec:
      pieces.length === 2 && others.length === 1
        ? ['`$NULLABLE`', others[0].spec]
        : ['`$ONE`', ...pieces.map(({ spec }) => spec)],
    refusesMissing,
  }
}

/** Puts `$LEN` around a piece. Bounds that nothing can meet are no error in a schema, as they are in a spec. */
export const withLength = (piece: Piece, min = 0, max?: number): Piece => {
  if (max !== undefined && min > max) return nothing()
  return min || max !== undefined
    ? present(['`$LEN`', min === max ? min : defined({ min: min || undefined, max }), piece.spec])
    : piece
}
