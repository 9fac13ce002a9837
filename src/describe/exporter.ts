import type { Draft, JsonSchema } from '../core/description.js'
import type { Table } from '../core/protocol.js'
import { annotated, both, either } from './combine.js'
import { partAt, type Part, type Probe } from './part.js'
import { defined } from './schema.js'

/** The schema of a part, and what a later step must know about it. */
export interface Exported {
  schema: JsonSchema
  /**
   * Its output may differ from its input, for a value other than null. With `items`, a list keeps its length.
   * With `space`, text loses only white space at its ends, and with `case` it may become lower case too.
   */
  changes?: boolean | 'items' | 'space' | 'case'
  /** It accepts only text in some format, which has no white space at its ends. */
  isFormat?: boolean
}

/** What the pieces of one export share. */
export interface Exporter {
  target: Draft
  io: 'input' | 'output'
  root: unknown
  table: Table
  probe: Probe
  /** Exports a part, exactly also for null. */
  part(part: Part): Exported
  /** Exports a part that is a query. */
  query(part: Part): JsonSchema
  /** The schema of `$REF` to a target. */
  reference(target: Part): Exported
  /** The same export, for the other side. */
  side(io: 'input' | 'output'): Exporter
  /** Throws, or gives the schema that accepts anything if the options allow that. */
  giveUp(part: Part, what: string): JsonSchema
  /** Runs `write` where a schema may be neither wider nor narrower than its spec, and tells whether it gave up on no part. */
  exactly<Written>(write: () => Written): [written: Written, isExact: boolean]
  /** Whether the schema may leave out spellings that the spec only tidies or converts. Inside `exactly` it may not. */
  mayNarrow(): boolean
}

/** Whether a field's output differs from its input for some value, a missing one or null included. */
export const alters = ({ probe }: Exporter, part: Part, exported: Exported): boolean =>
  !!exported.changes || [undefined, null].some((value) => (probe(part, value) ?? { output: value }).output !== value)

export const listKeywords = ({ target }: Exporter, first: JsonSchema[], rest: JsonSchema | false): JsonSchema => {
  if (!first.length) return { type: 'array', items: rest }
  return target === 'draft-07'
    ? { type: 'array', items: first, additionalItems: rest }
    : { type: 'array', prefixItems: first, items: rest }
}

export const exportItems = (exporter: Exporter, first: Part[], rest: Part): Exported => {
  const parts = [...first, rest]
  const all = parts.map((part) => exporter.part(part))
  const schemas = all.map(({ schema }) => schema)
  return {
    schema: listKeywords(exporter, schemas.slice(0, -1), schemas.at(-1)!),
    changes: parts.some((part, index) => alters(exporter, part, all[index])) && 'items',
  }
}

const isTidying = ({ changes }: Exported): boolean => changes === 'space' || changes === 'case'

/** Formats whose text is still in the format once it is in lower case. */
const CASELESS_FORMATS = ['email', 'uuid', 'hostname', 'uri', 'ipv4', 'ipv6']

/** Whether all that passes `second` as it is also passes it after `first`. */
const survives = (exporter: Exporter, first: Exported, { schema, isFormat }: Exported): boolean => {
  if (first.changes === 'items')
    return Object.keys(schema).every((keyword) => /^(type|(min|max)[LIP].*)$/.test(keyword))
  if (!isFormat || !exporter.mayNarrow()) return false
  return (
    first.changes === 'space' ||
    (first.changes === 'case' && !schema.pattern && CASELESS_FORMATS.includes(schema.format as string))
  )
}

/** What a check of a changed value still says about the input. Trimming makes no text longer. */
const impliedBy = (first: Exported, { schema: { type, minLength } }: Exported): JsonSchema =>
  isTidying(first) ? defined({ type, minLength: first.changes === 'space' ? minLength : undefined }) : {}

const changesOfBoth = (first: Exported, second: Exported): Exported['changes'] => {
  if (!first.changes || !second.changes || first.changes === second.changes) return second.changes || first.changes
  return isTidying(first) && isTidying(second) ? 'case' : true
}

/** The schema of `second` working on the result of `first`. */
export const inSequence = (exporter: Exporter, part: Part, first: Exported, second: Exported): Exported => {
  const changes = changesOfBoth(first, second)
  if (exporter.io === 'output')
    return { schema: second.changes ? second.schema : both(first.schema, second.schema), changes }
  const asksForText = isTidying(first) && isTidying(second)
  const isHidden =
    first.changes && Object.keys(second.schema).length > 0 && !asksForText && !survives(exporter, first, second)
  const schema = isHidden
    ? { ...exporter.giveUp(part, 'the input for a check of a changed value'), ...impliedBy(first, second) }
    : second.schema
  return { schema: both(first.schema, schema), changes, isFormat: first.isFormat || (second.isFormat && !isHidden) }
}

/** Under a negation, a schema that is too wide would become too narrow, so then it accepts anything. */
export const exportNegation = (exporter: Exporter, write: () => JsonSchema): JsonSchema => {
  const [schema, isExact] = exporter.exactly(write)
  return isExact ? { not: schema } : {}
}

export const anyOfExported = (all: Exported[]): Exported => ({
  schema: either(all.map(({ schema }) => schema)),
  changes: all.some(({ changes }) => changes),
})

/** The export of the spec that a command list ends with. */
export const exportInner = (exporter: Exporter, part: Part): Exported =>
  exporter.part(partAt(part, (part.spec as unknown[]).length - 1))

/** The same, with annotations. */
export const exportAnnotated = (exporter: Exporter, part: Part, notes: JsonSchema): Exported => {
  const inner = exportInner(exporter, part)
  return { ...inner, schema: annotated(inner.schema, defined(notes)) }
}
