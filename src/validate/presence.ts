import { worded } from '../core/draft.js'
import type { Site, Step } from '../core/protocol.js'
import { adopt, trial } from '../core/trial.js'
import { isBlank } from '../core/values/guards.js'

/**
 * Runs `whenMissing` in place of `step` for a missing value. Blank text counts as missing too,
 * if `step` has converted it to nothing or, inside `$COERCE`, refuses it.
 */
export const orWhenMissing =
  (step: Step, site: Site, whenMissing?: Step): Step =>
  (value, scope) => {
    if (value !== undefined) {
      if (!isBlank(value)) return step(value, scope)
      const result = trial(step, value, scope, scope.issues.draft)
      const [issue] = result.issues
      if (issue ? !site.coerce && worded(issue).received !== 'undefined' : result.output !== undefined)
        return adopt(result, scope)
    }
    return whenMissing?.(undefined, scope)
  }
