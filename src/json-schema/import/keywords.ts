import { toPattern } from '../../checks/pattern.js'
import { failSpec } from '../../core/errors.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isCount, isList, isMap, isNumber, isString, isStringList, type PlainMap } from '../../core/values/guards.js'
import { toList } from '../../data/values/to-list.js'
import { ANNOTATIONS } from '../../describe/schema.js'
import { isDraft2020, isDraft7, schemaMapOf, type Located } from './documents.js'

/** The keywords that the import acts on, with their types checked. */
export interface Keywords extends Record<string, unknown> {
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
    'JSON types',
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
  [/^(\$ref|\$id|\$schema|\$anchor|format)$/, isString, 'a string'],
  [/^pattern$/, (source) => isString(source) && toPattern(source), 'a valid regular expression'],
]

const NEWER_THAN_7 =
  /^(prefixItems|(min|max)Contains|dependent(Required|Schemas)|unevaluated(Items|Properties)|\$(dynamic|recursive)Ref)$/

const UNSUPPORTED = /^(unevaluated(Items|Properties)|\$(dynamic|recursive)Ref)$/

/** Checks a schema's own keywords, and gives those that count in its draft. */
export const keywordsOf = (located: Located): Keywords => {
  const { dialect, path } = located
  const schema = schemaMapOf(located)
  const old = isDraft7(dialect)
  if (!old && !isDraft2020(dialect))
    failSpec(located, `Cannot import the $schema ${excerpt(dialect)} or its $vocabulary; use draft 2020-12 or 7`)

  const keywords: Keywords = Object.create(null)
  for (const [keyword, value] of Object.entries(schema)) {
    const isHidden =
      old &&
      (NEWER_THAN_7.test(keyword) ||
        (schema.$ref !== undefined && !['$ref', 'default', ...ANNOTATIONS].includes(keyword)))
    if (value === undefined || isHidden) continue
    if (UNSUPPORTED.test(keyword)) failSpec(located, `Cannot import ${keyword}`)
    const rule = RULES.find(([names]) => names.test(keyword))
    if (rule && !rule[1](value)) failSpec({ path: [...path, keyword] }, `Give ${keyword} ${rule[2]}`)
    keywords[keyword] = value
  }
  return keywords
}
