import { excerpt } from '../../core/values/excerpt.js'
import { isMap, isString, type PlainMap } from '../../core/values/guards.js'

/** How the keywords of a schema are read. */
export interface Dialect {
  /** 4, 6, 7, 2019 or 2020. */
  draft: number
  /** The keywords that mean nothing in it. */
  ignored: RegExp[]
  /** A list under `items` is for the first items. */
  takesItemList: boolean
  isOpenApi?: boolean
  assertsFormats?: boolean
  /** Why it cannot be imported. That is an error only for a schema that is used. */
  problem?: string
}

const SINCE_2020 = /^(prefixItems|\$dynamicRef)$/
const SINCE_2019 = /^((min|max)Contains|dependent(Required|Schemas)|unevaluated(Items|Properties)|\$recursiveRef)$/

/** Real schemas of drafts 4 and 6 use `const` and `if`, and ajv reads those, so only the keywords after draft 7 are ignored. */
const ofDraft = (draft: number): Dialect => ({
  draft,
  ignored: [...(draft < 2020 ? [SINCE_2020] : []), ...(draft < 2019 ? [SINCE_2019] : [])],
  takesItemList: draft < 2020,
})

export const defaultDialect = (): Dialect => ofDraft(2020)

export const openApiDialect = (version: string): Dialect => ({
  ...ofDraft(/^3(\.0|$)/.test(version) ? 4 : 2020),
  isOpenApi: true,
})

const standardDialect = (uri: string): Dialect | undefined => {
  const [, old, year] =
    /^https?:\/\/json-schema\.org\/(?:draft-0([467])|draft\/(2019-09|2020-12))\/schema#?$/.exec(uri) ?? []
  if (old ?? year) return ofDraft(parseInt(old ?? year))
  // This meant the latest draft of its day, whichever that was.
  if (/^https?:\/\/json-schema\.org\/schema#?$/.test(uri)) return { ...defaultDialect(), takesItemList: true }
  const [, version] = /^https?:\/\/spec\.openapis\.org\/oas\/(3\.\d+)\/(?:dialect|schema)\//.exec(uri) ?? []
  return version ? openApiDialect(version) : undefined
}

const VOCABULARIES = {
  applicator:
    /^((all|any|one)Of|not|if|then|else|(p|patternP|additionalP)roperties|propertyNames|dependentSchemas|(i|prefixI|additionalI)tems|contains)$/,
  unevaluated: /^unevaluated(Items|Properties)$/,
  validation:
    /^(type|enum|const|multipleOf|(m|exclusiveM)(in|ax)imum|(min|max)(Length|Items|Contains|Properties)|pattern|uniqueItems|required|dependentRequired)$/,
}

/** The short name of a vocabulary that the import knows. */
const vocabularyOf = (uri: string): string | undefined =>
  /^https:\/\/json-schema\.org\/draft\/(?:2019-09|2020-12)\/vocab\/([a-z-]+)$/.exec(uri)?.[1] ??
  (/^https:\/\/spec\.openapis\.org\/oas\/3\.\d+\/vocab\/base$/.test(uri) ? 'openapi' : undefined)

const withVocabularies = (base: Dialect, listed: PlainMap): Dialect => {
  const unknown = Object.keys(listed).find((uri) => listed[uri] && !vocabularyOf(uri))
  const names = Object.keys(listed).map(vocabularyOf)
  if (base.draft < 2020 && names.includes('applicator')) names.push('unevaluated')
  const absent = Object.entries(VOCABULARIES).flatMap(([name, keywords]) => (names.includes(name) ? [] : keywords))
  return {
    ...base,
    ignored: [...ofDraft(base.draft).ignored, ...absent],
    isOpenApi: names.includes('openapi'),
    assertsFormats: names.includes('format-assertion'),
    problem: unknown && `Cannot import the $vocabulary ${excerpt(unknown)}, which its $schema requires`,
  }
}

/** The dialect that a `$schema` names. `findDocument` gives a meta-schema of the user's own. */
export const dialectOf = (uri: string, findDocument: (uri: string) => unknown, seen: string[] = []): Dialect => {
  const standard = standardDialect(uri)
  if (standard) return standard
  const meta = findDocument(uri)
  if (!isMap(meta)) {
    const problem = `Cannot import the $schema ${excerpt(uri)}; use draft 4, 6, 7, 2019-09 or 2020-12, or give it in options.schemas`
    return { ...defaultDialect(), problem }
  }
  const { $schema, $vocabulary } = meta
  const base =
    isString($schema) && !seen.includes($schema) ? dialectOf($schema, findDocument, [...seen, uri]) : defaultDialect()
  return isMap($vocabulary) && !base.problem ? withVocabularies(base, $vocabulary) : base
}
