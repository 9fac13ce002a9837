import { countRange } from '../../checks/bounds.js'
import type { PlainMap } from '../../core/values/guards.js'
import { withTagField } from '../../validate/branches.js'
import { partAt, partsFrom, type Part } from '../probe.js'
import { defined, type JsonSchema } from '../schema.js'
import { asJson, oneOfValues } from './checks.js'
import { both, either } from './combine.js'
import { exactly, type Exported, type Exporter } from './exporter.js'

const anyOfExported = (all: Exported[]): Exported => ({
  schema: either(all.map(({ schema }) => schema)),
  changes: all.some(({ changes }) => changes),
})

const exportCount = (exporter: Exporter, part: Part): JsonSchema =>
  exactly(exporter, () => {
    const schemas = partsFrom(part, 2).map((each) => exporter.side('input').part(each).schema)
    const [min, max] = countRange(partAt(part, 1).spec) as number[]
    if (!max) return { not: either(schemas) }
    if (min === 1 && max === 1) return { oneOf: schemas }
    if (max < schemas.length || (min > 1 && min < schemas.length)) return exporter.giveUp(part, 'this count of $NOF')
    return min > schemas.length ? { not: {} } : min > 1 ? { allOf: schemas } : min ? either(schemas) : {}
  })

/** A tag matches the text, and also the number or the boolean that prints as it. */
const valuesOfTag = (tag: string): unknown[] => [
  tag,
  ...[+tag, true, false].filter((value) => `${value}` === tag && asJson(value) !== undefined),
]

const exportCase = (exporter: Exporter, part: Part): Exported => {
  const [, field, branches] = part.spec as [string, string, PlainMap]
  return anyOfExported(
    Object.keys(branches).map((tag) => {
      const branch = exporter.part({ ...partAt(part, 2, tag), spec: withTagField(branches[tag], field, '`$ANY`') })
      const tagged = oneOfValues(valuesOfTag(tag))!
      const { properties, required = [] } = branch.schema as {
        properties?: Record<string, JsonSchema>
        required?: string[]
      }
      const schema =
        properties && Object.hasOwn(properties, field)
          ? {
              ...branch.schema,
              type: 'object',
              properties: { ...properties, [field]: both(properties[field], tagged) },
              required: [...new Set([field, ...required])],
            }
          : { allOf: [{ type: 'object', properties: { [field]: tagged }, required: [field] }, branch.schema] }
      return { ...branch, schema }
    }),
  )
}

const exportGiven = (exporter: Exporter, part: Part): Exported => {
  const branches = partsFrom(part, 2).map((branch) => exporter.part(branch))
  const merged = anyOfExported(branches)
  // A changed value no longer tells which branch it took.
  if (exporter.io === 'output' && merged.changes) return merged
  return {
    ...merged,
    schema: exactly(exporter, () => ({
      if: exporter.side('input').part(partAt(part, 1)).schema,
      then: branches[0].schema,
      else: branches[1].schema,
    })),
  }
}

const exportContains = (exporter: Exporter, part: Part): JsonSchema =>
  exactly(exporter, () => {
    const [min, max] = countRange(partAt(part, 1).spec) as number[]
    const counts = defined({ minContains: min === 1 ? undefined : min, maxContains: max < Infinity ? max : undefined })
    if (exporter.target === 'draft-07' && Object.keys(counts).length)
      return exporter.giveUp(part, 'a count of $CONTAINS in draft 7')
    return { type: 'array', contains: exporter.side('input').part(partAt(part, 2)).schema, ...counts }
  })

/** The commands that choose between specs or combine them. */
export const exportChoice = (exporter: Exporter, name: string, part: Part): Exported | undefined => {
  if (name === '$ONE') return anyOfExported(partsFrom(part, 1).map((each) => exporter.part(each)))
  if (name === '$ALL')
    return {
      schema: partsFrom(part, 1)
        .map((each) => exporter.side('input').part(each).schema)
        .reduce(both),
    }
  if (name === '$NOF') return { schema: exportCount(exporter, part) }
  if (name === '$CASE') return exportCase(exporter, part)
  if (name === '$GIVEN') return exportGiven(exporter, part)
  if (name === '$CONTAINS') return { schema: exportContains(exporter, part) }
}
