import type { JsonSchema } from '../../core/description.js'
import { isMap } from '../../core/values/guards.js'
import { toList } from '../../data/values/to-list.js'
import { ANNOTATIONS } from '../../describe/schema.js'

type Lookup = (reference: unknown) => JsonSchema | undefined

const isNull = (schema: JsonSchema): boolean => schema.type === 'null'

/**
 * A schema that passes only maps, and perhaps null, as one that says `type: 'object'` at its top. SDKs and tools look for that.
 * Any other schema gives nothing.
 */
export const asObjectSchema = (schema: JsonSchema, lookUp: Lookup, depth = 0): JsonSchema | undefined => {
  const inner = (each: JsonSchema): JsonSchema | undefined =>
    depth < 20 ? asObjectSchema(each, lookUp, depth + 1) : undefined
  if (schema.type)
    return toList(schema.type)
      .filter((type) => type !== 'null')
      .join() === 'object'
      ? { ...schema, type: 'object' }
      : undefined
  if (schema.$ref) return inner(lookUp(schema.$ref) ?? {})
  const keyword = ['allOf', 'anyOf', 'oneOf'].find((each) => each in schema)
  if (!keyword) return
  const { [keyword]: listed, ...rest } = schema
  const members = (listed as JsonSchema[]).filter((member) => keyword === 'allOf' || !isNull(member))
  const objects = members.map(inner)
  if (keyword === 'allOf' ? !objects.some(isMap) : !members.length || !objects.every(isMap)) return
  if (members.length === 1 && Object.keys(rest).every((each) => each === 'default' || ANNOTATIONS.includes(each)))
    return { ...objects[0], ...rest }
  return { type: 'object', ...rest, [keyword]: members }
}
