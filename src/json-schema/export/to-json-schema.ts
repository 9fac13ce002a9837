import type { JsonSchema } from '../../core/description.js'
import { failSpec, SpecError } from '../../core/errors.js'
import { describer } from '../../describe/built-in.js'
import { annotated, withNull } from '../../describe/combine.js'
import type { Exported, Exporter } from '../../describe/exporter.js'
import { rootPart, type Part } from '../../describe/part.js'
import { DRAFT_URIS } from '../../describe/schema.js'
import { withTable } from '../../describe/spelling.js'
import { jsonSchemaDescriptions } from '../descriptions.js'
import { compileProbe } from '../probe.js'
import { jsonSchemaCommands } from '../table.js'
import type { ExportOptions } from './options.js'
import { exportPart } from './parts.js'
import { exportQuery } from './query.js'
import type { ExportSession } from './session.js'

/**
 * Writes a spec as a JSON Schema that gives the same verdict on JSON data. What it cannot express is a `SpecError`.
 *
 * @example toJsonSchema({ id: '`$INTEGER`' }).required // => ['id']
 */
export const toJsonSchema = (spec: unknown, options: ExportOptions = {}): JsonSchema => {
  const { target = 'draft-2020-12', io = 'input' } = options
  if (!Object.hasOwn(DRAFT_URIS, target)) throw new SpecError(`Use the target draft-2020-12 or draft-07, not ${target}`)
  if (io !== 'input' && io !== 'output') throw new SpecError(`Use the io input or output, not ${io}`)
  const [root, table] = withTable(spec, [...jsonSchemaCommands, ...(options.commands ?? [])])
  const describe = describer(jsonSchemaDescriptions)
  const probe = compileProbe(root, table, describe)
  const defsKeyword = target === 'draft-07' ? 'definitions' : '$defs'
  const definitions = new Map<string, JsonSchema>()
  const references = new Map<string, Exported & { hasGap?: boolean }>()
  const nullableRefs = new Set<unknown>()
  let gaps = 0

  const side = (io: 'input' | 'output'): Exporter => {
    const passesNull = (part: Part): boolean =>
      io === 'input' ? !!probe(part, null) : [null, undefined].some((value) => probe(part, value)?.output === null)
    const exporter: ExportSession = {
      describe,
      query: (part) => exportQuery(exporter, part),
      target,
      io,
      root,
      table,
      probe,
      side,
      gaps: () => gaps,
      giveUp: (part, what) => {
        if (options.unrepresentable !== 'any')
          failSpec(part, `JSON Schema cannot express ${what}; map it, or set unrepresentable to 'any'`)
        gaps++
        return {}
      },
      part: (part) => {
        const before = gaps
        const exported = exportPart(exporter, part)
        // What was left out may depend on other fields, which a probe does not have.
        const isUnknown = gaps > before && !Object.keys(exported.schema).length
        // A changed value may be null, whatever null itself becomes.
        const mayGiveNull = io === 'output' && exported.changes && !passesNull(part)
        return isUnknown || mayGiveNull
          ? exported
          : { ...exported, schema: withNull(exported.schema, passesNull(part), nullableRefs) }
      },
      reference: (part) => {
        const id = JSON.stringify([io, part.path, part.tags])
        if (references.get(id)?.hasGap) gaps++
        if (!references.has(id)) {
          const stem = `${part.path.at(-1) ?? 'root'}`
          let name = stem
          for (let suffix = 2; definitions.has(name); suffix++) name = `${stem}${suffix}`
          const schema = {
            $ref: `#/${defsKeyword}/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`,
          }
          if (passesNull(part)) nullableRefs.add(schema.$ref)
          definitions.set(name, {})
          references.set(id, { schema })
          const before = gaps
          const exported = exporter.part(part)
          definitions.set(name, exported.schema)
          references.set(id, { schema, changes: exported.changes, hasGap: gaps > before })
        }
        return references.get(id)!
      },
    }
    return exporter
  }

  const { schema } = side(io).part(rootPart(root))
  return {
    $schema: DRAFT_URIS[target],
    ...annotated(schema, definitions.size ? { [defsKeyword]: Object.fromEntries(definitions) } : {}),
  }
}
