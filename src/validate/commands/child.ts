import { compile } from '../../core/compile.js'
import type { Command, Scope } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { isList } from '../../core/values/guards.js'

/**
 * `[$CHILD, spec]`: a list whose items all pass `spec`. As a key, `spec` is for the keys that the map does not name.
 *
 * @example validate({ a: [1, 2] }, { '`$CHILD`': ['`$CHILD`', '`$NUMBER`'] }) // => { a: [1, 2] }
 */
export const $CHILD: Command<'$CHILD'> = {
  name: '$CHILD',
  key: (site, spec, inner) => {
    site.rest = compile(site, spec, '`$CHILD`')
    return site.op === 'validate' && inner
  },
  list: (site, list) => {
    const step = compile(site, list[1], 1)
    return (
      site.op === 'validate' &&
      list.length === 2 &&
      ((node, up) => {
        if (!isList((node ??= []))) return report(node, up, { expected: 'list' })
        const scope: Scope = { node, up, issues: up.issues, key: 0 }
        const out = []
        for (const item of node as unknown[]) {
          scope.key = out.length
          out.push(step(item, scope))
        }
        return out
      })
    )
  },
}
