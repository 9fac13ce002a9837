import type { Draft, JsonSchema } from '../../core/description.js'
import { SpecError } from '../../core/errors.js'
import { clone } from '../../data/clone.js'
import { annotated } from '../../describe/combine.js'
import { partsFrom, rootPart, type Part } from '../../describe/part.js'
import { nestedIn, withTable } from '../../describe/spelling.js'
import { jsonSchemaCommands } from '../table.js'
import { ExportedDefinitions } from './definitions.js'
import { createExporter } from './exporter.js'
import { asObjectSchema } from './object-root.js'
import { toOpenApi30 } from './open-api.js'
import type { ExportOptions, ExportTarget } from './options.js'
import { describeAt, type ExportSession } from './session.js'

/** For each target, the draft that its schemas are written in, and where its definitions lie. */
const TARGETS: Record<ExportTarget, [draft: Draft, definitionsAt: string[]]> = {
  'draft-2020-12': ['draft-2020-12', ['$defs']],
  'draft-07': ['draft-07', ['definitions']],
  'openapi-3.0': ['draft-07', ['components', 'schemas']],
  'openapi-3.1': ['draft-2020-12', ['components', 'schemas']],
}

const DRAFT_URIS: Partial<Record<ExportTarget, string>> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
}

/** Whether null is a value at the root, and does not only stand for an empty map. An intersection gives it as it came. */
const meansNull = (exporter: ExportSession, part: Part): boolean =>
  exporter.io === 'input' && describeAt(exporter, part)?.role === 'intersection'
    ? partsFrom(part, 1).every((each) => meansNull(exporter, each))
    : exporter.probe(part, null)?.output === null

/**
 * Writes a spec as a JSON Schema that gives the same verdict on JSON data. What it cannot express is a `SpecError`.
 *
 * @example toJsonSchema({ id: '`$INTEGER`' }).required // => ['id']
 */
export const toJsonSchema = (spec: unknown, options: ExportOptions = {}): JsonSchema => {
  const { target = 'draft-2020-12', io = 'input', groups = nestedIn(spec)?.settings.groups } = options
  if (!Object.hasOwn(TARGETS, target))
    throw new SpecError(
      `Use the target ${Object.keys(TARGETS)
        .join(', ')
        .replace(/,(?!.*,)/, ' or')}, not ${target}`,
    )
  if (io !== 'input' && io !== 'output') throw new SpecError(`Use the io input or output, not ${io}`)
  const [root, table] = withTable(spec, [...jsonSchemaCommands, ...(options.commands ?? [])])
  const [draft, definitionsAt] = TARGETS[target]
  const $schema = DRAFT_URIS[target]
  const definitions = new ExportedDefinitions(definitionsAt, !$schema)
  const exporter = createExporter(root, table, draft, definitions, { ...options, groups })
  const exact = exporter.part(rootPart(root)).schema
  const schema = (!meansNull(exporter, rootPart(root)) && asObjectSchema(exact, definitions.lookUp)) || exact
  const respell = target === 'openapi-3.0' ? toOpenApi30 : clone
  return { ...($schema && { $schema }), ...annotated(respell(schema), definitions.keywordsFor(schema, respell)) }
}
