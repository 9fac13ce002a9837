import type { Draft, JsonSchema } from '../../core/description.js'
import { failSpec } from '../../core/errors.js'
import type { Table } from '../../core/protocol.js'
import { describer } from '../../describe/built-in.js'
import { withNull } from '../../describe/combine.js'
import type { Exported, Exporter } from '../../describe/exporter.js'
import type { Part } from '../../describe/part.js'
import { jsonSchemaDescriptions } from '../descriptions.js'
import { compileProbe } from '../probe.js'
import { ExportedDefinitions } from './definitions.js'
import { withoutUnsupported } from './open-api.js'
import type { ExportOptions } from './options.js'
import { exportPart } from './parts.js'
import { exportQuery } from './query.js'
import type { ExportSession } from './session.js'

/** The exporter of one spec. It fills `definitions` as it goes. */
export const createExporter = (
  root: unknown,
  table: Table,
  target: Draft,
  definitions: ExportedDefinitions,
  options: ExportOptions,
): ExportSession => {
  const describe = describer(jsonSchemaDescriptions)
  const probe = compileProbe(root, table, describe, options.groups)
  const references = new Map<string, Exported & { hasGap?: boolean }>()
  const nullableRefs = new Set<unknown>()
  let gaps = 0
  let exactDepth = 0

  const giveUp = (part: Part, what: string): JsonSchema => {
    if (options.unrepresentable !== 'any')
      failSpec(part, `JSON Schema cannot express ${what}; map it, or set unrepresentable to 'any'`)
    gaps++
    return {}
  }

  const exactly: Exporter['exactly'] = (write) => {
    const before = gaps
    exactDepth++
    const written = write()
    exactDepth--
    return [written, gaps === before]
  }

  const side = (io: 'input' | 'output'): ExportSession => {
    const isOnlyFilled = (part: Part): boolean =>
      io === 'input' && options.defaultNulls === false && !exactDepth && probe(part, null)?.output != null

    const passesNull = (part: Part): boolean =>
      io === 'input' ? !!probe(part, null) : [null, undefined].some((value) => probe(part, value)?.output === null)

    const part = (at: Part): Exported => {
      const before = gaps
      const exported = exportPart(exporter, at)
      if (options.target === 'openapi-3.0')
        exported.schema = withoutUnsupported(exported.schema, (what) => giveUp(at, what))
      // What was left out may depend on other fields, which a probe does not have.
      const isUnknown = gaps > before && !Object.keys(exported.schema).length
      // A changed value may be null, whatever null itself becomes.
      const mayGiveNull = io === 'output' && exported.changes && !passesNull(at)
      return isUnknown || mayGiveNull || isOnlyFilled(at)
        ? exported
        : { ...exported, schema: withNull(exported.schema, passesNull(at), nullableRefs) }
    }

    const reference = (at: Part): Exported => {
      const id = JSON.stringify([io, at.path, at.tags, !exactDepth])
      if (references.get(id)?.hasGap) gaps++
      if (!references.has(id)) {
        const schema = { $ref: definitions.reserve(`${at.path.at(-1) ?? 'root'}`) }
        if (passesNull(at) && !isOnlyFilled(at)) nullableRefs.add(schema.$ref)
        references.set(id, { schema })
        const before = gaps
        const exported = part(at)
        definitions.define(schema.$ref, exported.schema)
        references.set(id, { ...exported, schema, hasGap: gaps > before })
      }
      return { ...references.get(id)! }
    }

    const exporter: ExportSession = {
      describe,
      query: (at) => exportQuery(exporter, at),
      target,
      io,
      root,
      table,
      probe,
      side,
      giveUp,
      exactly,
      mayNarrow: () => !exactDepth,
      part,
      reference,
    }
    return exporter
  }

  return side(options.io ?? 'input')
}
