import type { JsonSchema } from '../../core/description.js'
import { isList, isMap, type PlainMap } from '../../core/values/guards.js'
import { equal } from '../../data/values/equal.js'
import { toList } from '../../data/values/to-list.js'
import { either } from '../../describe/combine.js'
import { mapValues } from '../../validate/helpers/inner-specs.js'

// OpenAPI 3.0 has a dialect of its own. A schema for it is written in draft 7, and then respelt.

const isSchemaList = (keyword: string): boolean => /^(all|any|one)Of$/.test(keyword)

/** The schema without what OpenAPI 3.0 has no word for. The schemas of its fields and items have been through this already. */
export const withoutUnsupported = (schema: JsonSchema, giveUp: (what: string) => unknown): JsonSchema => {
  const { patternProperties, propertyNames, contains, additionalItems, ...kept } = schema
  for (const [keyword, value] of Object.entries({ patternProperties, propertyNames, contains }))
    if (value) giveUp(`${keyword} in OpenAPI 3.0`)
  if (patternProperties)
    kept.additionalProperties = either([...Object.values(patternProperties), kept.additionalProperties])
  if (isList(kept.items)) {
    const items = [...kept.items, ...(additionalItems ? [additionalItems] : [])] as JsonSchema[]
    const kinds = items.filter((item, index) => items.findIndex((other) => equal(item, other)) === index)
    if (kinds.length > 1) giveUp('a tuple in OpenAPI 3.0')
    if (!additionalItems) kept.maxItems = Math.min(items.length, (kept.maxItems ?? Infinity) as number)
    kept.items = either(kinds)
  }
  for (const keyword of ['allOf', 'anyOf'].filter((each) => isList(kept[each])))
    kept[keyword] = (kept[keyword] as JsonSchema[]).map((each) => withoutUnsupported(each, giveUp))
  return kept
}

/** `nullable` counts only beside a type. */
const onlyNull = (): JsonSchema => ({ type: 'string', nullable: true, enum: [null] })

const ofType = (type: unknown): JsonSchema => (type === 'array' ? { type, items: {} } : { type })

const respellType = (type: unknown): JsonSchema => {
  const types = toList(type).filter((each) => each !== 'null')
  const nullable = toList(type).includes('null') && { nullable: true }
  if (!types.length) return onlyNull()
  const schemas = types.map((each, index) => ({ ...ofType(each), ...(!index && nullable) }))
  return either(schemas)
}

const respellBound = (exclusive: string, inclusive: string, bound: unknown): JsonSchema => ({
  [inclusive]: bound,
  [exclusive]: true,
})

/** The keywords that say the same as one of draft 7. */
const respellKeyword = (keyword: string, value: unknown, schema: JsonSchema): JsonSchema => {
  const inner = (each: unknown): unknown => (isMap(each) ? toOpenApi30(each) : each)
  if (isSchemaList(keyword)) return { [keyword]: (value as unknown[]).map(inner) }
  switch (keyword) {
    case 'type':
      return respellType(value)
    case 'const':
      return { enum: [value] }
    case 'examples':
      return isList(value) && value.length ? { example: value[0] } : {}
    case 'exclusiveMinimum':
      return respellBound(keyword, 'minimum', value)
    case 'exclusiveMaximum':
      return respellBound(keyword, 'maximum', value)
    case 'contentEncoding':
      return { format: 'byte' }
    case 'properties':
      return { properties: mapValues(value as PlainMap, inner) }
    case 'items':
    case 'additionalProperties':
    case 'not':
      return { [keyword]: inner(value) }
    case 'if':
      return toOpenApi30({ anyOf: [{ allOf: [value, schema.then] }, { allOf: [{ not: value }, schema.else] }] })
    case 'then':
    case 'else':
      return {}
    case 'dependencies':
      return {
        allOf: Object.entries(value as PlainMap)
          .filter(([, needed]) => (needed as string[]).length)
          .map(([key, required]) => ({ anyOf: [{ not: { required: [key] } }, { required }] })),
      }
  }
  return { [keyword]: value }
}

export const toOpenApi30 = (schema: JsonSchema): JsonSchema => {
  const respelt: JsonSchema = {}
  const apart: unknown[] = []
  for (const [keyword, value] of Object.entries(schema)) {
    const { allOf = [], ...keywords } = respellKeyword(keyword, value, schema)
    apart.push(...(allOf as unknown[]))
    if (keyword === 'type' && 'items' in schema) delete keywords.items
    if (Object.keys(keywords).some((each) => each in respelt || (each !== keyword && each in schema)))
      apart.push(keywords)
    else Object.assign(respelt, keywords)
  }
  return apart.length ? { ...respelt, allOf: apart } : respelt
}
