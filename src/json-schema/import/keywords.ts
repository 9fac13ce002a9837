import { failSpec } from '../../core/errors.js'
import { isCount, isList, isMap, isNumber, isString, isStringList, type PlainMap } from '../../core/values/guards.js'
import { toList } from '../../data/values/to-list.js'
import { ANNOTATIONS } from '../../describe/schema.js'
import { toPattern } from '../../checks/pattern.js'
import type { Dialect } from './dialects.js'
import { schemaMapOf, type Located } from './located.js'

/** The keywords that the import acts on, with their types checked. */
export interface Keywords extends Record<string, unknown> {
  $ref?: string
  $dynamicRef?: string
  $recursiveRef?: string
  type?: string | string[]
  enum?: unknown[]
  required?: string[]
  properties?: PlainMap
  patternProperties?: PlainMap
  minimum?: number
  maximum?: number
  minLength?: number
  maxLength?: number
  minItems?: number
  maxItems?: number
  minContains?: number
  maxContains?: number
  minProperties?: number
  maxProperties?: number
}

const JSON_TYPES = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null']

const isFilledList = (value: unknown): value is unknown[] => isList(value) && value.length > 0

const RULES: [keywords: RegExp, isValid: (value: unknown) => unknown, what: string][] = [
  [
    /^type$/,
    (type) => isFilledList(toList(type)) && toList(type).every((name) => JSON_TYPES.includes(name as string)),
    'names such as string or object',
  ],
  [/^enum$/, isList, 'a list'],
  [/^(allOf|anyOf|oneOf|prefixItems)$/, isFilledList, 'a list of schemas'],
  [/^required$/, isStringList, 'a list of names'],
  [
    /^patternProperties$/,
    (map) => isMap(map) && Object.keys(map).every(toPattern),
    'a map by valid regular expressions',
  ],
  [/^(properties|dependentSchemas|dependencies|\$defs|definitions)$/, isMap, 'a map'],
  [/^dependentRequired$/, (needs) => isMap(needs) && Object.values(needs).every(isStringList), 'lists of names'],
  [/^(minimum|maximum)$/, isNumber, 'a number'],
  [/^(exclusiveMinimum|exclusiveMaximum)$/, (bound) => isNumber(bound) || typeof bound === 'boolean', 'a number'],
  [/^multipleOf$/, (unit) => isNumber(unit) && unit > 0, 'a positive number'],
  [/^(minLength|maxLength|minItems|maxItems|minContains|maxContains|minProperties|maxProperties)$/, isCount, 'a count'],
  [/^(uniqueItems|nullable)$/, (flag) => typeof flag === 'boolean', 'true or false'],
  [/^(\$ref|\$dynamicRef|\$recursiveRef|\$id|\$schema|\$anchor|format)$/, isString, 'a string'],
  [/^pattern$/, (source) => isString(source) && toPattern(source), 'a valid regular expression'],
]

/** Up to draft 7, a `$ref` hides all but the notes beside it. OpenAPI documents put `nullable` there too, and mean it. */
export const isIgnored = ({ schema, dialect }: Located, keyword: string): boolean =>
  dialect.ignored.some((keywords) => keywords.test(keyword)) ||
  (dialect.draft < 2019 &&
    (schema as PlainMap).$ref !== undefined &&
    !['$ref', 'default', ...ANNOTATIONS].includes(keyword) &&
    !(dialect.isOpenApi && keyword === 'nullable'))

/** Checks a schema's own keywords, and gives those that count in its dialect. A boolean has none. */
export const checkedKeywords = (located: Located): Keywords => {
  const { dialect, path } = located
  const keywords: Keywords = Object.create(null)
  if (typeof located.schema === 'boolean') return keywords
  const schema = schemaMapOf(located)
  if (dialect.problem) failSpec(located, dialect.problem)
  for (const [keyword, value] of Object.entries(schema)) {
    if (value === undefined || isIgnored(located, keyword)) continue
    const rule = RULES.find(([names]) => names.test(keyword))
    if (rule && !rule[1](value)) failSpec({ path: [...path, keyword] }, `Give ${keyword} ${rule[2]}`)
    keywords[keyword] = value
  }
  return keywords
}

/** The keyword for the first items of a list, and the one for the others. */
export const itemKeywordsOf = (keywords: Keywords, dialect: Dialect): [first: string, rest: string] =>
  dialect.takesItemList && isList(keywords.items) ? ['items', 'additionalItems'] : ['prefixItems', 'items']
