import { isNumber } from '../../core/values/guards.js'
import { isBounds } from '../../data/values/bounds.js'
import { defined } from '../../describe/schema.js'
import { integerSpecOf, textSpecOf } from './formats.js'
import type { Keywords } from './keywords.js'
import type { Located } from './located.js'
import type { ImportOptions } from './options.js'
import { nothing, present, withLength, type Piece } from './piece.js'

export const importNumber = (keywords: Keywords, type: string, options: ImportOptions): Piece => {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = keywords
  // OpenAPI 3.0 makes a bound exclusive with a flag.
  const bounds = defined({
    [exclusiveMinimum === true ? 'gt' : 'min']: minimum,
    [exclusiveMaximum === true ? 'lt' : 'max']: maximum,
    ...(isNumber(exclusiveMinimum) && { gt: exclusiveMinimum }),
    ...(isNumber(exclusiveMaximum) && { lt: exclusiveMaximum }),
  })
  let spec: unknown = integerSpecOf(keywords, options) ?? (type === 'integer' ? '`$INTEGER`' : '`$NUMBER`')
  if (Object.keys(bounds).length) {
    if (!isBounds(bounds, Object.keys(bounds), isNumber)) return nothing()
    spec = ['`$RANGE`', bounds, spec]
  }
  return present(multipleOf ? ['`$MULTIPLE`', multipleOf, spec] : spec)
}

export const importString = (keywords: Keywords, options: ImportOptions, located: Located): Piece => {
  const { minLength, maxLength, pattern } = keywords
  const base = textSpecOf(keywords, options, located)
  const piece =
    base === '`$TEXT`' && minLength === 1 && maxLength === undefined
      ? present('`$STRING`')
      : withLength(present(base), minLength, maxLength)
  return pattern === undefined ? piece : present(['`$LIKE`', pattern, piece.spec])
}
