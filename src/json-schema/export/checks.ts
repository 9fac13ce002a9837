import { countRange } from '../../checks/bounds.js'
import { fieldPath } from '../../checks/operand.js'
import { toPattern } from '../../checks/pattern.js'
import { isContainer, isNumber, isString, type PlainMap } from '../../core/values/guards.js'
import { clone } from '../../data/clone.js'
import { isJsonScalar } from '../../data/values/json-scalar.js'
import { valueSet } from '../../data/values/value-set.js'
import { defined, FORMAT_COMMANDS, type JsonSchema } from '../schema.js'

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

const text = (keywords: JsonSchema): JsonSchema => ({ type: 'string', ...keywords })

/** The schema of a check without arguments. */
export const schemaOfValueCheck = (name: string): JsonSchema | undefined => {
  const format = Object.entries(FORMAT_COMMANDS).find(([, command]) => command === `\`${name}\``)?.[0]
  return format
    ? text({ format })
    : {
        $STRING: text({ minLength: 1 }),
        $TEXT: text({}),
        $NUMBER: { type: 'number' },
        $INTEGER: { type: 'integer' },
        $DECIMAL: { type: 'number', not: { type: 'integer' } },
        $BOOLEAN: { type: 'boolean' },
        $NULL: { type: 'null' },
        $NIL: { type: 'null' },
        $MAP: { type: 'object' },
        $LIST: { type: 'array' },
        $ANY: {},
        $UNIQUE: { type: 'array', uniqueItems: true },
        $EMAIL: text({ format: 'email' }),
        $URL: text({ format: 'uri' }),
        $HEX: text({ pattern: '^[0-9a-fA-F]+$' }),
        $HEXCOLOR: text({ pattern: '^#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$' }),
        $PHONE: text({ pattern: '^\\+[1-9][0-9]{1,14}$' }),
        $ALPHA: text({ pattern: '^\\p{L}[\\p{L}\\p{M}]*$' }),
        $ALNUM: text({ pattern: '^[\\p{L}\\p{Nd}][\\p{L}\\p{M}\\p{Nd}]*$' }),
      }[name]
}

const BOUND_KEYWORDS: Record<string, string> = {
  min: 'minimum',
  gt: 'exclusiveMinimum',
  max: 'maximum',
  lt: 'exclusiveMaximum',
}

export const BOUND_OF_COMPARISON: Record<string, string> = { $GT: 'gt', $GTE: 'min', $LT: 'lt', $LTE: 'max' }

const schemaOfRange = (bounds: PlainMap): JsonSchema | undefined =>
  Object.values(defined(bounds)).every(isNumber)
    ? {
        type: 'number',
        ...Object.fromEntries(Object.entries(defined(bounds)).map(([name, bound]) => [BOUND_KEYWORDS[name], bound])),
      }
    : undefined

const schemaOfLength = (bounds: unknown): JsonSchema => {
  const [min, max] = countRange(bounds) as number[]
  const keywords = ['Length', 'Items', 'Properties'].flatMap((unit) => [
    ...(min ? [[`min${unit}`, min]] : []),
    ...(max < Infinity ? [[`max${unit}`, max]] : []),
  ])
  return { type: ['string', 'array', 'object'], ...Object.fromEntries(keywords) }
}

/** A schema's pattern has no flags, and is read as Unicode. */
const patternSource = (given: unknown): string | undefined => {
  const { source, flags } = toPattern(given)!
  return /^u?$/.test(flags) && toPattern([source, 'u']) ? (isString(given) ? given : source) : undefined
}

/** The schema of a check whose argument is a literal. */
export const schemaOfArgumentCheck = (name: string, argument: unknown): JsonSchema | undefined => {
  if (fieldPath(argument) !== undefined) return
  if (name in BOUND_OF_COMPARISON) return schemaOfRange({ [BOUND_OF_COMPARISON[name]]: argument })
  if (/^\$(EQ|NE|IN|NIN)$/.test(name)) {
    const schema = oneOfValues(name.endsWith('IN') ? (argument as unknown[]) : [argument])
    return schema && name[1] === 'N' ? { not: schema } : schema
  }
  if (name === '$RANGE') return schemaOfRange(argument as PlainMap)
  if (name === '$LEN') return schemaOfLength(argument)
  if (name === '$MULTIPLE') return { type: 'number', multipleOf: argument }
  if (name === '$EXISTS') return argument ? {} : { not: {} }
  const pattern = name === '$LIKE' ? patternSource(argument) : undefined
  return pattern === undefined ? undefined : text({ pattern })
}

const TEXT_TO_TEXT = /^\$(TRIM|SQUISH|LOWER|UPPER|CAPITALIZE|TITLE|CAMEL|SNAKE|SLUG|ESCAPEHTML|REPLACE)$/

/** The schema of what a converter gives. */
export const schemaOfConversion = (name: string): JsonSchema | undefined => {
  if (TEXT_TO_TEXT.test(name) || name === '$JOIN' || name === '$TOSTRING') return text({})
  if (/^\$(TONUMBER|PARSENUMBER|ROUND|CLAMP)$/.test(name)) return { type: 'number' }
  return {
    $TOINTEGER: { type: 'integer' },
    $TOBOOLEAN: { type: 'boolean' },
    $TOLIST: { type: 'array' },
    $SPLIT: { type: 'array', items: text({}) },
    $SLICE: { type: ['string', 'array'] },
    $FROMJSON: {},
  }[name]
}

/** Those that give a Date have no schema. */
export const isConverter = (name: string): boolean => !!schemaOfConversion(name) || /^\$(TODATE|PARSEDATE)$/.test(name)

/** The schema of what a converter takes, for those that take every value of a type. */
export const schemaBeforeConversion = (name: string): JsonSchema | undefined => {
  if (TEXT_TO_TEXT.test(name) || name === '$SPLIT') return text({})
  return {
    $ROUND: { type: 'number' },
    $CLAMP: { type: 'number' },
    $TOSTRING: { type: ['string', 'number', 'boolean'] },
    $SLICE: { type: ['string', 'array'] },
    $TOLIST: {},
  }[name]
}
