import { defined } from '../../describe/schema.js'
import type { Dialect } from './dialects.js'
import { itemKeywordsOf, type Keywords } from './keywords.js'
import type { Located } from './located.js'
import {
  allPieces,
  anything,
  isAnything,
  nothing,
  present,
  required,
  withLength,
  type ImportChild,
  type Piece,
} from './piece.js'
import { forChild, importChildTest, importerOf, type Session } from './session.js'

const importItems = (keywords: Keywords, child: ImportChild, dialect: Dialect): Piece => {
  const [firstKeyword, restKeyword] = itemKeywordsOf(keywords, dialect)
  const first = ((keywords[firstKeyword] ?? []) as unknown[]).map((_schema, index) => child(firstKeyword, index))
  const rest = restKeyword in keywords ? child(restKeyword) : anything()
  if (!first.length) return isAnything(rest) ? present('`$LIST`') : required({ spec: ['`$CHILD`', rest.spec] })

  const isTuple =
    (keywords[restKeyword] === false || keywords.maxItems === first.length) && keywords.minItems === first.length
  return present(
    isTuple ? first.map((piece) => required(piece).spec) : ['`$ITEMS`', first.map(({ spec }) => spec), rest.spec],
  )
}

export const importArray = (session: Session, located: Located): Piece => {
  const keywords = session.documents.keywordsOf(located)
  const child = importerOf(forChild(session), located)
  const { minItems, maxItems, minContains = 1, maxContains } = keywords
  const pieces = [withLength(importItems(keywords, child, located.dialect), minItems, maxItems)]
  if (keywords.uniqueItems) pieces.push(present('`$UNIQUE`'))
  if ('contains' in keywords) {
    const bounds = defined({ min: minContains, max: maxContains })
    pieces.push(
      minContains > (maxContains ?? Infinity)
        ? nothing()
        : present(['`$CONTAINS`', bounds, importChildTest(session, located, 'contains').spec]),
    )
  }
  return allPieces(pieces, '`$PIPE`')
}
