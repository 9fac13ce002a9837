import { adopt, attempt } from '../core/attempt.js'
import type { Site, Step } from '../core/protocol.js'
import { isBlank } from '../core/values/guards.js'

/**
 * Runs `whenMissing` in place of `step` for a missing value. Blank text counts as missing too,
 * if `step` has converted it to nothing or, inside `$COERCE`, refuses it.
 */
export const orWhenMissing =
  (step: Step, site: Site, whenMissing: Step = () => undefined): Step =>
  (value, scope) => {
    if (value === undefined) return whenMissing(value, scope)
    if (!isBlank(value)) return step(value, scope)
    const result = attempt(step, value, scope)
    const isMissing = result.issues.length
      ? site.coerce || result.issues[0].received === 'undefined'
      : result.output === undefined
    return isMissing ? whenMissing(undefined, scope) : adopt(result, scope)
  }
