import type { Draft, JsonSchema } from '../core/description.js'
import type { Table } from '../core/protocol.js'
import { annotated, both, either } from './combine.js'
import { partAt, type Part, type Probe } from './part.js'
import { defined } from './schema.js'

/** The schema of a part, and what a later step must know about it. */
export interface Exported {
  schema: JsonSchema
  /** Its output may differ from its input, for a value other than null. With `items`, a list keeps its length. */
  changes?: boolean | 'items'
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
  /** How often it has given up. Under a negation, a schema that is too wide would become too narrow. */
  gaps(): number
}

/** Runs `write`, and gives up on all of it if it gave up on any part. */
export const exactly = (exporter: Exporter, write: () => JsonSchema): JsonSchema => {
  const gaps = exporter.gaps()
  const schema = write()
  return exporter.gaps() > gaps ? {} : schema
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

/** The schema of `second` working on the result of `first`. */
export const inSequence = (exporter: Exporter, part: Part, first: Exported, second: Exported): Exported => {
  const changes = second.changes || first.changes
  if (exporter.io === 'output')
    return { schema: second.changes ? second.schema : both(first.schema, second.schema), changes }
  const onlyCounts =
    first.changes === 'items' &&
    Object.keys(second.schema).every((keyword) => /^(type|(min|max)[LIP].*)$/.test(keyword))
  const isHidden = first.changes && !onlyCounts && Object.keys(second.schema).length > 0
  return {
    schema: both(
      first.schema,
      isHidden ? exporter.giveUp(part, 'the input for a check of a changed value') : second.schema,
    ),
    changes,
  }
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
