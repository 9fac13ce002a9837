import type { JsonSchema } from '../core/description.js'
import { isContainer, isNumber, type PlainMap } from '../core/values/guards.js'
import { clone } from '../data/clone.js'
import { isJsonScalar } from '../data/values/json-scalar.js'
import { valueSet } from '../data/values/value-set.js'
import { defined } from './schema.js'

const isJson = (value: unknown): boolean =>
  isContainer(value) ? Object.values(value).every(isJson) : isJsonScalar(value)

/** A value for `default`, `const` or an annotation, unless JSON cannot hold it. */
export const asJson = (value: unknown): unknown => {
  const copy = clone(value)
  return isJson(copy) ? copy : undefined
}

export const oneOfValues = (values: unknown[]): JsonSchema | undefined => {
  const seen = valueSet()
  const options = asJson(values.filter((value) => seen.add(value))) as unknown[] | undefined
  return options && (options.length > 1 ? { enum: options } : options.length ? { const: options[0] } : { not: {} })
}

export const noneOfValues = (values: unknown[]): JsonSchema | undefined => {
  const schema = oneOfValues(values)
  return schema && { not: schema }
}

const BOUND_KEYWORDS: Record<string, string> = {
  min: 'minimum',
  gt: 'exclusiveMinimum',
  max: 'maximum',
  lt: 'exclusiveMaximum',
}

export const schemaOfRange = (bounds: PlainMap): JsonSchema | undefined =>
  Object.values(defined(bounds)).every(isNumber)
    ? {
        type: 'number',
        ...Object.fromEntries(Object.entries(defined(bounds)).map(([name, bound]) => [BOUND_KEYWORDS[name], bound])),
      }
    : undefined
