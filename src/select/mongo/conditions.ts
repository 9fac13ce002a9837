import { isOrdered } from '../../checks/bounds.js'
import { isRegExp, toPattern } from '../../checks/pattern.js'
import { isCommand } from '../../core/compile.js'
import { failSpec } from '../../core/errors.js'
import type { Key } from '../../core/protocol.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isObject } from '../../core/values/guards.js'
import { clone } from '../../data/clone.js'

/** Where a condition stands: the keys of its field in a document, and its place in the filter, for errors. */
export interface FilterPlace {
  field: string[]
  path: Key[]
}

export const allOf = (queries: unknown[]): unknown => (queries.length === 1 ? queries[0] : { '`$AND`': queries })

export const anyOf = (queries: unknown[]): unknown => (queries.length === 1 ? queries[0] : { '`$OR`': queries })

export const negate = (query: unknown): unknown => ({ '`$NOT`': query })

/** `levels` is how many levels of lists to search at the field's end. */
export const atField = ({ field }: FilterPlace, query: unknown, levels = 1): unknown =>
  field.length || levels
    ? { '`$AT`': [field.length ? field.join('.') : [], query, ...(levels === 1 ? [] : [levels])] }
    : query

/** Where MongoDB opens one level of lists, sift and mingo both open one more for a pattern, and for each dot of the path. */
export const equalsAtField = (place: FilterPlace, value: unknown): unknown =>
  atField(place, isOneOf(place, [value]), Math.max(place.field.join('.').split('.').length, isRegExp(value) ? 2 : 1))

export const matchesPattern = (place: FilterPlace, pattern: unknown, options?: unknown): unknown => {
  const source = isRegExp(pattern) ? pattern.source : pattern
  const flags = options ?? (isRegExp(pattern) ? pattern.flags : '')
  return toPattern([source, flags])
    ? ['`$LIKE`', [source, flags], '`$TEXT`']
    : failSpec(place, 'Give $regex a valid pattern and options')
}

/** A query for one of the values. Null stands for a missing value too, and a RegExp for the text that it matches. */
export const isOneOf = (place: FilterPlace, values: unknown[]): unknown => {
  if (values.some((value) => value === undefined || typeof value === 'function'))
    failSpec(place, 'Give a value to compare with')
  const literals = clone(values.filter((value) => value !== null && !isRegExp(value)))
  const isBare =
    literals.length === 1 && !isObject(literals[0]) && !isCommand(literals[0]) && !Number.isNaN(literals[0])
  return anyOf([
    ...(isBare ? literals : literals.length ? [{ '`$IN`': literals }] : []),
    ...(values.includes(null) ? ['`$NIL`'] : []),
    ...values.filter(isRegExp).map((pattern) => matchesPattern(place, pattern)),
  ])
}

/** sift and mingo agree that an index past the end of a list is not null, where any other missing value is. */
export const nullAt = ({ field }: FilterPlace): unknown => (/(^|\.)\d+(\.|$)/.test(field.join('.')) ? null : '`$NIL`')

/** Null is only ever equal to itself or to a missing value, and false comes before true. */
export const compares = (place: FilterPlace, operator: string, bound: unknown): unknown => {
  const orEqual = operator.endsWith('e')
  if (bound === null) return anyOf(orEqual ? [nullAt(place)] : [])
  if (typeof bound === 'boolean')
    return anyOf([...(orEqual ? [bound] : []), ...(bound === operator.startsWith('$l') ? [!bound] : [])])
  return isOrdered(bound, bound)
    ? { [`\`${operator.toUpperCase()}\``]: bound }
    : failSpec(place, `Give ${operator} a number, a string or a date`)
}

const TYPE_NAMES = {
  NUMBER: 'number double decimal 1 19',
  INTEGER: 'int long 16 18',
  TEXT: 'string 2',
  MAP: 'object 3',
  LIST: 'array 4',
  BOOLEAN: 'bool boolean 8',
  DATE: 'date 9',
  NULL: 'null 10',
}

/** A BSON type by its name or number or, as sift allows, by its constructor. */
export const hasType = (place: FilterPlace, type: unknown): unknown => {
  const name = typeof type === 'function' ? type.name.toLowerCase() : excerpt(type)
  const entry = Object.entries(TYPE_NAMES).find(([, names]) => names.split(' ').includes(name))
  return entry ? `\`$${entry[0]}\`` : failSpec(place, `Cannot translate the type ${name}`)
}
