import { countRange, describeBounds } from '../checks/bounds.js'
import { compileFrom } from '../core/arguments.js'
import { defineCommand } from '../core/define-command.js'
import type { Command, Scope, Step } from '../core/protocol.js'
import type { Bounds } from '../data/values/bounds.js'

/** Makes `$NOF` from a way to tell whether a step accepts a value. */
/* @__NO_SIDE_EFFECTS__ */
export const countMatches = (passes: (step: Step, value: unknown, scope: Scope) => boolean): Command<'$NOF'> =>
  defineCommand('$NOF', {
    operations: ['validate'],
    usage: '[$NOF, n or {min, max}, ...specs]',
    list: (site, list) => {
      const range = list.length > 2 && countRange(list[1])
      if (!range) return
      const [min, max] = range
      // An answer that comes later would be too late to count.
      const steps = compileFrom({ ...site, defer: undefined }, list, 2)
      return site.check(
        (value, scope) => {
          const count = steps.filter((step) => passes(step, value, scope)).length
          return count >= min && count <= max
        },
        () => ({ code: '$NOF', expected: `a match for ${describeBounds(list[1] as Bounds)}`, argument: list[1] }),
      )
    },
  })
