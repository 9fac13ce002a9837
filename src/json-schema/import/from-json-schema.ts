import { isMap, isString } from '../../core/values/guards.js'
import { mayWarn } from '../../describe/warnings.js'
import { Documents } from './documents.js'
import type { ImportOptions } from './options.js'
import { isAnything } from './piece.js'
import { importRoot } from './schema.js'

const isOpenApiDocument = (schema: unknown): boolean => isMap(schema) && isString(schema.openapi ?? schema.swagger)

/**
 * Turns a JSON Schema of draft 4 to 2020-12 into a spec for `jsonSchemaCommands`. It never fetches anything.
 *
 * @example fromJsonSchema({ type: 'integer', minimum: 0 }) // => ['`$RANGE`', { min: 0 }, '`$INTEGER`']
 */
export const fromJsonSchema = (schema: unknown, options: ImportOptions = {}): unknown => {
  const documents = new Documents(schema, options.schemas)
  const spec = importRoot(documents, documents.root, options)
  if (isAnything({ spec }) && isOpenApiDocument(schema) && mayWarn())
    console.warn(
      'structlet: An OpenAPI document is no schema, so this spec accepts anything. Use fromOpenApi(document, name)',
    )
  return spec
}
