import { hasArguments } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import type { Command, Definitions, Site } from '../../core/protocol.js'
import { isMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { bodyOf } from '../../describe/part.js'
import { definitionsOf, findTarget } from '../references.js'

/**
 * `[$DEFS, {name: spec}, spec]`: names specs for `$REF`.
 *
 * @example validate([1, [2]], [$DEFS, { n: [$ONE, $NUMBER, [$CHILD, [$REF, 'n']]] }, [$REF, 'n']]) // => [1, [2]]
 */
export const $DEFS: Command<'$DEFS'> = {
  name: '$DEFS',
  toJSON,
  list: (site, list) => {
    const specs = list[1]
    if (site.op === 'select' || !hasArguments(list, 2) || !isMap(specs)) return
    const outer = definitionsOf(site)
    const definitions: Definitions = { specs, path: [...site.path, 1], outer, targets: new Map(), queue: outer.queue }
    const scoped: Site = { ...site, definitions }
    // A fault in a definition shows now, also when nothing names it.
    for (const name of Object.keys(specs)) findTarget({ ...scoped, inside: undefined }, name)
    return site.compile(scoped, list[2], 2)
  },
}

export const defsDescription: BuiltIn = {
  command: $DEFS,
  usage: '[$DEFS, {name: spec}, spec]',
  role: 'context',
  parameters: ['definitions', 'spec'],
  isTransparent: true,
  exportList: (exporter, part) => exporter.part(bodyOf(part)),
}
