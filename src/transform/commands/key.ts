import { commandFor } from '../../core/command-for.js'
import { isAnyCommand } from '../../core/compile.js'
import type { Scope, Site } from '../../core/protocol.js'
import { read, readKeys } from '../../core/values/access.js'
import { isList, isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { readSource } from '../../describe/code/expressions.js'
import { dotOf, scopeSource } from '../../describe/code/place.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { nameIn, unnested } from '../../describe/spelling.js'

/** The map of the spec that encloses `site`, unless a template starts between them, or the map is a `$PACK`'s own. */
const enclosingMap = ({ root, path }: Site): unknown => {
  let length = path.length
  let spec
  do spec = path.slice(0, --length).reduce((part, key) => unnested(read(part, key)), unnested(root))
  while (length > 0 && isList(spec) && isAnyCommand(spec[0]) && nameIn(spec[0]) !== '`$EACH`')
  return path[length - 2] === '`$PACK`' ? undefined : spec
}

const standInsAt = (site: Site): { field: unknown; annotated: unknown } => {
  const enclosing = enclosingMap(site)
  return { field: read(enclosing, '`$KEY`'), annotated: readKeys(enclosing, ['`$ANNO`', 'KEY']) }
}

export const keyAround = (scope: Scope): string | undefined => {
  const holder = (scope.dot ?? scope).up
  return holder?.label ?? holder?.key?.toString()
}

/**
 * `$KEY`: the key of the enclosing map or item. As a key, it names the field of the data that stands in for that.
 *
 * @example transform({ b: {}, a: {} }, [$EACH, '', { id: $KEY }]) // => [{ id: 'a' }, { id: 'b' }]
 */
export const $KEY = /* @__PURE__ */ commandFor('transform', '$KEY', {
  key: (_site, field, inner) => isString(field) && inner,
  value: (site) => {
    const { field, annotated } = standInsAt(site)
    return isString(field)
      ? (_value, scope) => read(scope.node, field)
      : (_value, scope) => annotated ?? keyAround(scope)
  },
})

const planKey = ({ site }: CodeRequest): Plan => ({
  pure: true,
  write: (_value, { writer, place }) => {
    const { field, annotated } = standInsAt(site)
    if (isString(field)) return writer.let(readSource(writer, place.node, field))
    if (annotated != null) return writer.let(writer.literal(annotated))
    const holder = dotOf(place).up
    return writer.let(holder?.key ? `""+${holder.key}` : `${writer.helper('keyAround')}(${scopeSource(place)})`)
  },
})

export const keyDescription: BuiltIn = {
  command: $KEY,
  usage: '$KEY',
  role: 'other',
  code: { value: planKey },
}
