import { countRange, describeBounds } from '../../checks/bounds.js'
import { hasArguments } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import { compile } from '../../core/compile.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { passes } from '../../core/trial.js'
import { isList } from '../../core/values/guards.js'
import type { Bounds } from '../../data/values/bounds.js'

/**
 * `[$CONTAINS, n or {min, max}, spec]`: a list in which that many items pass `spec`.
 *
 * @example validate(['a', 1], ['`$CONTAINS`', { min: 1 }, '`$NUMBER`'], { commands: [$CONTAINS] }) // => ['a', 1]
 */
export const $CONTAINS = commandFor('validate', '$CONTAINS', {
  list: (site, list) => {
    const range = hasArguments(list, 2) && countRange(list[1])
    if (!range) return
    const step = compile({ ...site, defer: undefined }, list[2], 2)
    const facts = {
      code: '$SOME',
      expected: `a list with ${describeBounds(list[1] as Bounds)} matching items`,
      argument: list[1],
    }
    return (value, up) => {
      if (!isList(value)) return report(value, up, { expected: 'list' })
      const scope = enter(value, up)
      const count = value.filter((item, index) => ((scope.key = index), passes(step, item, scope))).length
      return count >= range[0] && count <= range[1] ? value : report(value, up, facts)
    }
  },
})
