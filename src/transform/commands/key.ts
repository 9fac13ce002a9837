import { commandFor } from '../../core/command-for.js'
import { isAnyCommand } from '../../core/compile.js'
import type { Site } from '../../core/protocol.js'
import { read, readKeys } from '../../core/values/access.js'
import { isList, isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { nameIn, unnested } from '../../describe/spelling.js'

/** The map of the spec that encloses `site`, unless a template starts between them, or the map is a `$PACK`'s own. */
const enclosingMap = ({ root, path }: Site): unknown => {
  let length = path.length
  let spec
  do spec = path.slice(0, --length).reduce((part, key) => unnested(read(part, key)), unnested(root))
  while (length > 0 && isList(spec) && isAnyCommand(spec[0]) && nameIn(spec[0]) !== '`$EACH`')
  return path[length - 2] === '`$PACK`' ? undefined : spec
}

/**
 * `$KEY`: the key of the enclosing map or item. As a key, it names the field of the data that stands in for that.
 *
 * @example transform({ b: {}, a: {} }, ['`$EACH`', '', { id: '`$KEY`' }]) // => [{ id: 'a' }, { id: 'b' }]
 */
export const $KEY = commandFor('transform', '$KEY', {
  key: (_site, field, inner) => isString(field) && inner,
  value: (site) => {
    const enclosing = enclosingMap(site)
    const field = read(enclosing, '`$KEY`')
    const annotated = readKeys(enclosing, ['`$ANNO`', 'KEY'])
    if (isString(field)) return (_value, scope) => read(scope.node, field)
    return (_value, scope) => {
      const holder = (scope.dot ?? scope).up
      return annotated ?? holder?.label ?? holder?.key?.toString()
    }
  },
})

export const keyDescription: BuiltIn = {
  command: $KEY,
  usage: '$KEY',
  role: 'other',
}
