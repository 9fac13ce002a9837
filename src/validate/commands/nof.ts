import { compileFrom } from '../../core/arguments.js'
import { attempt } from '../../core/attempt.js'
import { defineCommand } from '../../core/define-command.js'
import { report } from '../../core/report.js'
import type { Bounds } from '../../core/values/bounds.js'
import { countRange, describeBounds } from '../../select/bounds.js'

/**
 * `[$NOF, n or {min, max}, ...specs]`: that many of the specs accept the value, which stays as it is.
 *
 * @example validate(1.5, ['`$NOF`', 1, '`$NUMBER`', '`$INTEGER`']) // => 1.5
 */
export const $NOF = defineCommand('$NOF', {
  operations: ['validate'],
  usage: '[$NOF, n or {min, max}, ...specs]',
  list: (site, list) => {
    const range = list.length > 2 && countRange(list[1])
    if (!range) return
    const [min, max] = range
    // An answer that comes later would be too late to count.
    const steps = compileFrom({ ...site, defer: undefined }, list, 2)
    const facts = {
      code: '$NOF',
      expected: `a match for ${describeBounds(list[1] as Bounds)} of ${steps.length} specs`,
      argument: list[1],
    }

    return (value, scope) => {
      let count = 0
      for (const step of steps) {
        if (count > max || (count >= min && max >= steps.length)) break
        if (!attempt(step, value, scope).issues.length) count++
      }
      return count >= min && count <= max ? value : report(value, scope, facts)
    }
  },
})
