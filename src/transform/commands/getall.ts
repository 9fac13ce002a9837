import { toJSON } from '../../core/compile.js'
import { countDots } from '../../core/path.js'
import type { Command } from '../../core/protocol.js'
import { rootKeeper } from '../../core/root.js'
import { climb } from '../../core/scope.js'
import { readAll, wildcardKeys } from '../../data/getall.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `[$GETALL, path]`: every value at a path with wildcards. Leading dots count as in any other path.
 *
 * @example transform({ o: [{ p: 1 }, { p: 2 }] }, ['`$GETALL`', 'o[*].p']) // => [1, 2]
 */
export const $GETALL: Command<'$GETALL'> = {
  name: '$GETALL',
  toJSON,
  list: (site, list) => {
    const path = list[1]
    if (site.op !== 'transform' || list.length !== 2 || typeof path !== 'string' || path[0] === '`') return
    const dots = countDots(path)
    if (!dots) site.onRootPath?.(rootKeeper)
    const keys = wildcardKeys(path)
    return (_value, scope) => readAll(climb(scope.dot ?? scope, dots).node, keys)
  },
}

export const getallDescription: BuiltIn = {
  command: $GETALL,
  usage: '[$GETALL, path]',
  role: 'other',
  pathTo: 'field',
  parameters: ['value'],
}
