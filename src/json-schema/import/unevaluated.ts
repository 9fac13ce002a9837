import { failSpec } from '../../core/errors.js'
import { escre } from '../../data/text/escre.js'
import type { Dialect } from './dialects.js'
import { dependentsOf, partsOf } from './in-place.js'
import { itemKeywordsOf, type Keywords } from './keywords.js'
import type { Located } from './located.js'
import { allPieces, anyMap, anything, isAnything, nothing, type Piece } from './piece.js'
import { forChild, forTest, importChildTest, type Session } from './session.js'

// Which keys and items count as evaluated is worked out here, from the schema. Only the conditions are left to the run.

type Kind = 'Properties' | 'Items'

/** What is evaluated where all the conditions hold. */
interface Cover {
  conditions: unknown[]
  /** Patterns for keys or indexes. */
  patterns: string[]
  /** The specs of `contains`. */
  items: unknown[]
  seen: Set<unknown>
}

/** Unions that share their branches can multiply the covers without bound. */
const MAX_COVERS = 10000

const EVERY_KEY = '^'

const patternOfKeys = (keys: string[]): string[] => (keys.length ? [`^(?:${keys.map(escre).join('|')})$`] : [])

const ownPatterns = (keywords: Keywords, dialect: Dialect, kind: Kind): string[] => {
  const [first, rest] = kind === 'Items' ? itemKeywordsOf(keywords, dialect) : ['properties', 'additionalProperties']
  if (rest in keywords) return [EVERY_KEY]
  const patterns = kind === 'Items' ? [] : Object.keys(keywords.patternProperties ?? {})
  return [...patternOfKeys(Object.keys(keywords[first] ?? {})), ...patterns]
}

const coversOf = (session: Session, start: Located, kind: Kind): Cover[] => {
  const { documents } = session
  const covers: Cover[] = []
  const passing = (located: Located): unknown => session.importReference(forTest(session), located).spec

  const under = (conditions: unknown[], schemas: Located[], depth: number): void => {
    const cover: Cover = { conditions, patterns: [], items: [], seen: new Set() }
    if (covers.push(cover) > MAX_COVERS) failSpec(start, `Too many branches lie beside unevaluated${kind}`)
    for (const located of schemas) visit(located, cover, depth + 1)
  }

  const visit = (located: Located, cover: Cover, depth: number): void => {
    if (depth > 400) failSpec(start, 'Too deep, or on a loop of $ref that consumes no data,')
    if (cover.seen.has(located.schema)) return
    cover.seen.add(located.schema)
    const keywords = documents.keywordsOf(located)
    const when = (condition: unknown, ...schemas: Located[]): void =>
      under([...cover.conditions, condition], schemas, depth)
    const present = (...names: string[]): Located[] =>
      names.filter((name) => name in keywords).map((name) => documents.child(located, name))

    if (located !== start && `unevaluated${kind}` in keywords) return void cover.patterns.push(EVERY_KEY)
    cover.patterns.push(...ownPatterns(keywords, located.dialect, kind))
    if (kind === 'Items' && located.dialect.draft >= 2020)
      for (const item of present('contains'))
        cover.items.push(session.importReference(forChild(forTest(session)), item).spec)
    for (const part of partsOf(documents, located)) visit(part, cover, depth + 1)
    for (const keyword of ['anyOf', 'oneOf'])
      for (const branch of documents.children(located, keyword)) when(passing(branch), branch)
    for (const test of present('if')) {
      when(passing(test), ...present('if', 'then'))
      when(['`$NOF`', 0, passing(test)], ...present('else'))
    }
    if (kind === 'Properties')
      for (const [key, dependent] of dependentsOf(documents, located)) when(['`$SOMEKEY`', [key]], dependent)
  }

  under([], [start], 0)
  return covers
}

/** The arguments of `$UNEVALUATED` for one cover: pairs of a condition and a spec. */
const argumentsOf = ({ conditions, patterns, items }: Cover): unknown[] => {
  const condition = allPieces(
    conditions.map((spec) => ({ spec })),
    '`$ALL`',
  )
  const byKey = ['`$BYKEY`', Object.fromEntries(patterns.map((pattern) => [pattern, anything().spec])), nothing().spec]
  return [...(patterns.length ? [byKey] : []), ...items].flatMap((spec) => [condition.spec, spec])
}

/** Imports `unevaluatedProperties` and `unevaluatedItems`. */
export const importUnevaluated = (session: Session, located: Located): Piece[] =>
  (['Properties', 'Items'] as const).flatMap((kind) => {
    const keywords = session.documents.keywordsOf(located)
    if (!(`unevaluated${kind}` in keywords)) return []
    const rest = importChildTest(session, located, `unevaluated${kind}`)
    if (isAnything(rest)) return []
    const spec = ['`$UNEVALUATED`', rest.spec, ...coversOf(session, located, kind).flatMap(argumentsOf)]
    const [type, test] = kind === 'Items' ? ['array', '`$LIST`'] : ['object', anyMap().spec]
    return { spec: keywords.type === type ? spec : ['`$GIVEN`', test, spec, anything().spec] }
  })
