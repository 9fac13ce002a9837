import type { JsonSchema } from '../core/description.js'
import { toList } from '../data/values/to-list.js'
import { isWithinTypes } from './schema.js'

const typesOf = (schema: JsonSchema): string[] | undefined =>
  schema.type === undefined ? undefined : (toList(schema.type) as string[])

const withTypes = (schema: JsonSchema, types: string[]): JsonSchema =>
  types.length ? { ...schema, type: types.length > 1 ? types : types[0] } : { not: {} }

/** Keywords that mean the same whatever stands beside them, by the type that they apply to. */
const INDEPENDENT: [type: string, keywords: RegExp][] = [
  ['string', /^((min|max)Length|pattern|format)$/],
  ['array', /^((min|max)Items|uniqueItems)$/],
  ['object', /^((min|max)Properties|propertyNames|dependentRequired|dependencies|required)$/],
  ['', /^(type|enum|const|not|anyOf|oneOf|multipleOf|(m|exclusiveM)(in|ax)imum)$/],
]

const commonTypes = (left: string[], right: string[]): string[] => [
  ...new Set([
    ...left.filter((type) => isWithinTypes(type, right)),
    ...right.filter((type) => isWithinTypes(type, left)),
  ]),
]

/** A schema for what passes both: one flat schema where that is safe, and `allOf` where not. */
export const both = (left: JsonSchema, right: JsonSchema): JsonSchema => {
  if (!Object.keys(left).length || !Object.keys(right).length) return { ...left, ...right }
  const [leftTypes, rightTypes] = [typesOf(left), typesOf(right)]
  const types = leftTypes && rightTypes ? commonTypes(leftTypes, rightTypes) : (leftTypes ?? rightTypes)
  const added = Object.entries(right).filter(
    ([keyword]) =>
      keyword !== 'type' &&
      !INDEPENDENT.some(([type, keywords]) => type && types && !types.includes(type) && keywords.test(keyword)),
  )
  const merged: JsonSchema = { ...left }
  for (const [keyword, value] of added) {
    const isLowerCount = /^min[LIP]/.test(keyword)
    if (!INDEPENDENT.some(([, keywords]) => keywords.test(keyword)) || (keyword in left && !isLowerCount))
      return { allOf: [left, right] }
    merged[keyword] = isLowerCount ? Math.max(value as number, (left[keyword] ?? 0) as number) : value
  }
  return '$ref' in left ? { allOf: [left, right] } : types ? withTypes(merged, types) : merged
}

export const either = (schemas: JsonSchema[]): JsonSchema =>
  schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? { not: {} })

/** In draft 7 a `$ref` hides what is beside it. */
export const annotated = (schema: JsonSchema, notes: JsonSchema): JsonSchema =>
  '$ref' in schema && Object.keys(notes).length ? { allOf: [schema], ...notes } : { ...schema, ...notes }

/** Whether null passes a schema that the export has written. */
const passesNull = (schema: JsonSchema, nullableRefs: Set<unknown>): boolean => {
  const count = (keyword: string): number =>
    (toList(schema[keyword]) as JsonSchema[]).filter((each) => passesNull(each, nullableRefs)).length
  return Object.entries(schema).every(([keyword, value]) => {
    if (keyword === 'type' || keyword === 'enum') return toList(value).includes(keyword === 'type' ? 'null' : null)
    if (keyword === 'const') return value === null
    if (keyword === '$ref') return nullableRefs.has(value)
    if (keyword === 'if') return count(count('if') ? 'then' : 'else') > 0
    if (keyword === 'allOf') return count(keyword) === (value as unknown[]).length
    return keyword === 'anyOf'
      ? count(keyword) > 0
      : keyword === 'oneOf'
        ? count(keyword) === 1
        : keyword !== 'not' || !count(keyword)
  })
}

/** The schema, changed only in whether null passes. */
export const withNull = (schema: JsonSchema, passes: boolean, nullableRefs: Set<unknown>): JsonSchema => {
  if (passesNull(schema, nullableRefs) === passes) return schema
  const types = typesOf(schema)?.filter((type) => type !== 'null')
  if (!passes) return types ? withTypes(schema, types) : both(schema, { not: { type: 'null' } })
  const widened = types && withTypes(schema, [...types, 'null'])
  return widened && passesNull(widened, nullableRefs) ? widened : { anyOf: [schema, { type: 'null' }] }
}
