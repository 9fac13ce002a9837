import { countRange, describeBounds } from '../../checks/bounds.js'
import { compileFrom } from '../../core/arguments.js'
import type { Command } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { passes } from '../../core/trial.js'
import type { Bounds } from '../../data/values/bounds.js'
import { remember } from '../../flow/remember.js'

/**
 * `[$NOF, n or {min, max}, ...specs]`: that many of the specs accept the value, which stays as it is.
 *
 * @example validate(1.5, ['`$NOF`', 1, '`$NUMBER`', '`$INTEGER`']) // => 1.5
 */
export const $NOF: Command<'$NOF'> = {
  name: '$NOF',
  list: (site, list) => {
    const argument = list[1]
    const range = site.op === 'validate' && list.length > 2 && countRange(argument)
    if (!range) return
    const [min, max] = range
    // An answer that comes later would be too late to count.
    const steps = compileFrom({ ...site, remember, defer: undefined }, list, 2)
    const facts = { code: '$NOF', expected: `a match for ${describeBounds(argument as Bounds)}`, argument }
    return (value, scope) => {
      let count = 0
      for (const step of steps) if (passes(step, value, scope)) count++
      return count >= min && count <= max ? value : report(value, scope, facts)
    }
  },
}
