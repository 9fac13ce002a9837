import { failSpec, SpecError } from '../../core/errors.js'
import { read } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isString } from '../../core/values/guards.js'
import { fromPointerToken } from '../pointer.js'
import { openApiDialect } from './dialects.js'
import { componentPointer } from './discriminator.js'
import { Documents } from './documents.js'
import { resolveUri, type Located } from './located.js'
import type { OpenApiOptions } from './options.js'
import { importRoot } from './schema.js'

/** A body, a response or a parameter on the way may be a reference itself. */
const followPointer = (documents: Documents, pointer: string): Located | undefined => {
  const keys = resolveUri(pointer, documents.root, 'fromOpenApi')[1].split('/').slice(1)
  let found = documents.root
  for (const key of keys.map(fromPointerToken)) {
    for (let hops = 0; hops < 100 && read(found.schema, key) === undefined; hops++) {
      const reference = read(found.schema, '$ref')
      if (!isString(reference)) return
      found = documents.resolve(reference, found)
    }
    found = documents.child(found, key)
  }
  return found.schema === undefined ? undefined : found
}

/** Any other object of a document would pass for a schema that accepts anything. */
const isSchemaPlace = ({ path }: Located): boolean =>
  path.includes('schema') || (path.includes('schemas') && path.indexOf('schemas') < path.length - 1)

/**
 * Turns one schema of an OpenAPI 3.0 or 3.1 document into a spec for `jsonSchemaCommands`. `name` is one of `components.schemas`, or a JSON pointer.
 *
 * @example fromOpenApi({ openapi: '3.1.0', components: { schemas: { Id: { type: 'integer' } } } }, 'Id') // => '`$INTEGER`'
 */
export const fromOpenApi = (document: unknown, name: string, options: OpenApiOptions = {}): unknown => {
  const version = read(document, 'openapi')
  if (!/^3(\.\d|$)/.test(`${version}`))
    failSpec({ path: ['openapi'] }, `Give fromOpenApi a document of OpenAPI 3.0 or 3.1, not ${excerpt(version)},`)
  if (!isString(name)) throw new SpecError('Give fromOpenApi the name of a schema, or a JSON pointer to one')
  if (![undefined, 'request', 'response'].includes(options.direction))
    throw new SpecError(`Use the direction request or response, not ${excerpt(options.direction)}`)
  const documents = new Documents(document, options.schemas, openApiDialect(`${version}`))
  const pointer = /^#?\//.test(name) ? name.replace(/^\//, '#/') : componentPointer(name)
  const root = followPointer(documents, pointer)
  if (!root) throw new SpecError(`The OpenAPI document has no schema at ${excerpt(pointer)}`)
  if (!isSchemaPlace(root))
    failSpec(root, 'Point fromOpenApi at a schema, such as content/application~1json/schema, and not')
  return importRoot(documents, root, options)
}
