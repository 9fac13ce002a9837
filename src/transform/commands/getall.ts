import { hasArguments } from '../../core/arguments.js'
import { readAll, wildcardKeys } from '../../core/data/getall.js'
import { defineCommand } from '../../core/define-command.js'
import { countDots } from '../../core/path.js'
import { climb } from '../../core/scope.js'
import { isString } from '../../core/values/guards.js'

/**
 * `[$GETALL, path]`: every value at a path with wildcards. Leading dots count as in any other path.
 *
 * @example transform({ o: [{ p: 1 }, { p: 2 }] }, ['`$GETALL`', 'o[*].p']) // => [1, 2]
 */
export const $GETALL = defineCommand('$GETALL', {
  operations: ['transform'],
  usage: "[$GETALL, 'path']",
  list: (_site, list) => {
    const path = list[1]
    if (!hasArguments(list, 1) || !isString(path) || path[0] === '`') return
    const dots = countDots(path)
    const keys = wildcardKeys(path)
    return (_value, scope) => readAll(climb(scope.dot ?? scope, dots).node, keys)
  },
})
