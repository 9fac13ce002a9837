import type { Site, Step } from '../core/protocol.js'
import { isBlank } from '../core/values/guards.js'

/**
 * Runs `whenMissing` in place of `step` for a missing value. Blank text counts as missing too,
 * if `step` has converted it to nothing or, inside `$COERCE`, refuses it.
 */
export const orWhenMissing =
  (step: Step, site: Site, whenMissing?: Step): Step =>
  (value, scope) => {
    if (value !== undefined) {
      const count = scope.issues.length
      const output = step(value, scope)
      const issue = scope.issues[count]
      if (!isBlank(value) || (issue ? !site.coerce && issue.received !== 'undefined' : output !== undefined))
        return output
      scope.issues.length = count
    }
    return whenMissing?.(undefined, scope)
  }
