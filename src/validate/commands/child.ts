import { compile } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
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
      ((value, up) => {
        const items = value ?? []
        if (!isList(items)) return report(value, up, { expected: 'list' })
        const scope = enter(items, up)
        const out = []
        for (let index = 0; index < items.length && !scope.issues.settled; index++) {
          scope.key = index
          out.push(step(items[index], scope))
        }
        return out
      })
    )
  },
}
