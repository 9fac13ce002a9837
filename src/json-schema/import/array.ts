import { isList } from '../../core/values/guards.js'
import { defined } from '../../describe/schema.js'
import type { Keywords } from './keywords.js'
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

const importItems = (keywords: Keywords, child: ImportChild, old: boolean): Piece => {
  const [firstKeyword, restKeyword] =
    old && isList(keywords.items) ? ['items', 'additionalItems'] : ['prefixItems', 'items']
  const first = ((keywords[firstKeyword] ?? []) as unknown[]).map((_schema, index) => child(firstKeyword, index))
  const rest = restKeyword in keywords ? child(restKeyword) : anything()
  if (!first.length) return isAnything(rest) ? present('`$LIST`') : required({ spec: ['`$CHILD`', rest.spec] })

  const isTuple =
    (keywords[restKeyword] === false || keywords.maxItems === first.length) && keywords.minItems === first.length
  return present(
    isTuple ? first.map((piece) => required(piece).spec) : ['`$ITEMS`', first.map(({ spec }) => spec), rest.spec],
  )
}

export const importArray = (keywords: Keywords, child: ImportChild, old: boolean): Piece => {
  const { minItems, maxItems, minContains = 1, maxContains } = keywords
  const pieces = [withLength(importItems(keywords, child, old), minItems, maxItems)]
  if (keywords.uniqueItems) pieces.push(present('`$UNIQUE`'))
  if ('contains' in keywords) {
    const bounds = defined({ min: minContains, max: maxContains })
    pieces.push(
      minContains > (maxContains ?? Infinity) ? nothing() : present(['`$CONTAINS`', bounds, child('contains').spec]),
    )
  }
  return allPieces(pieces, '`$PIPE`')
}
