import { failSpec } from '../../core/errors.js'
import type { Key } from '../../core/protocol.js'
import { isCount, isList, isNumber, isPlain, type PlainMap } from '../../core/values/guards.js'
import { toList } from '../../data/values/to-list.js'
import {
  allOf,
  anyOf,
  atField,
  compares,
  equalsAtField,
  hasType,
  isOneOf,
  matchesPattern,
  negate,
  nullAt,
  type FilterPlace,
} from './conditions.js'

const isOperator = (key: string): boolean => key[0] === '$'

const hasOperators = (condition: unknown): condition is PlainMap =>
  isPlain(condition) && Object.keys(condition).some(isOperator)

const under = (place: FilterPlace, key: Key): FilterPlace => ({ ...place, path: checkPlace([...place.path, key]) })

const checkPlace = (path: Key[]): Key[] => (path.length > 200 ? failSpec({ path }, 'Too deep') : path)

const listFor = (place: FilterPlace, argument: unknown): unknown[] =>
  isList(argument) ? [...argument] : failSpec(place, `Give ${place.path.at(-1)} a list`)

const translateElemMatch = (place: FilterPlace, filter: unknown): unknown => {
  if (!isPlain(filter)) failSpec(place, 'Give $elemMatch a filter')
  const query = translateFilter({ ...place, field: [] }, filter)
  const needsDocument = Object.keys(filter as PlainMap).every((key) => !isOperator(key))
  return atField(
    place,
    { '`$SOME`': needsDocument ? allOf([anyOf([{}, { '`$SOME`': '`$ANY`' }, '`$NULL`']), query]) : query },
    0,
  )
}

const translateOperator = (place: FilterPlace, operator: string, argument: unknown, siblings: PlainMap): unknown => {
  switch (operator) {
    case '$eq':
      return equalsAtField(place, argument)
    case '$ne':
      return negate(equalsAtField(place, argument))
    case '$in':
      return atField(place, isOneOf(place, listFor(place, argument)))
    case '$nin':
      return negate(atField(place, isOneOf(place, listFor(place, argument))))
    case '$gt':
    case '$gte':
    case '$lt':
    case '$lte':
      return atField(place, compares(place, operator, argument))
    case '$exists': {
      const exists = atField(place, { '`$EXISTS`': true }, 0)
      return argument ? exists : negate(exists)
    }
    case '$regex':
      return atField(place, matchesPattern(place, argument, siblings.$options), 2)
    case '$options':
      return '$regex' in siblings ? allOf([]) : failSpec(place, 'Give $options a $regex')
    case '$mod':
      return isList(argument) && argument.length === 2 && argument.every(isNumber) && argument[0]
        ? atField(place, { '`$MOD`': [...argument, 'loose'] }, 3)
        : failSpec(place, 'Give $mod a divisor and a remainder')
    case '$size':
      return isCount(argument)
        ? atField(place, ['`$LEN`', argument, '`$LIST`'], 0)
        : failSpec(place, 'Give $size a count')
    case '$type':
      return atField(place, anyOf(toList(argument).map((type) => hasType(place, type))))
    case '$all': {
      const queries = listFor(place, argument).map((item, index) =>
        item === null ? atField(place, nullAt(place)) : translateCondition(under(place, index), item),
      )
      return queries.length ? allOf(queries) : anyOf([])
    }
    case '$elemMatch':
      return translateElemMatch(place, argument)
    case '$not':
      return negate(translateFilter(place, argument))
    case '$and':
    case '$or':
    case '$nor':
      return {
        [`\`${operator.toUpperCase()}\``]: listFor(place, argument).map((filter, index) =>
          translateFilter(under(place, index), filter),
        ),
      }
    default:
      return failSpec(place, `Cannot translate ${operator}`)
  }
}

/** What stands under a field: operators, or else a value to equal. */
const translateCondition = (place: FilterPlace, condition: unknown): unknown => {
  if (!hasOperators(condition)) return equalsAtField(place, condition)
  return Object.keys(condition).every(isOperator)
    ? translateFilter(place, condition)
    : failSpec(place, 'Keep fields and operators apart')
}

const translateFilter = (place: FilterPlace, filter: unknown): unknown =>
  isPlain(filter)
    ? allOf(
        Object.entries(filter).map(([key, value]) =>
          isOperator(key)
            ? translateOperator(under(place, key), key, value, filter)
            : translateCondition({ ...under(place, key), field: [...place.field, key] }, value),
        ),
      )
    : translateCondition(place, filter)

/**
 * Translates a MongoDB or sift filter to a query for `selectCommands`. What it cannot translate is a `SpecError`.
 *
 * @example select([{ tags: ['a', 'b'] }, { tags: [] }], fromMongo({ tags: { $in: ['a'] } })).length // => 1
 */
export const fromMongo = (filter: unknown): unknown => translateFilter({ field: [], path: [] }, filter)
