import { noteBlank } from '../core/blank.js'
import type { Scope, Site, Step } from '../core/protocol.js'
import { adopt, trial, type Attempt } from '../core/trial.js'
import { isBlank } from '../core/values/guards.js'

/**
 * The one rule for blank text: it counts as missing if `step` converts it to nothing or, inside `$COERCE`, refuses it.
 * Then `whenMissing` gives the output, and the trial is dropped.
 */
export const tryBlank = (
  step: Step,
  site: Site,
  blank: unknown,
  scope: Scope,
  whenMissing: (tried: Attempt) => unknown,
): unknown => {
  const { isBlankTrial } = scope
  scope.isBlankTrial = true
  const tried = trial(step, blank, scope, scope.issues.draft)
  scope.isBlankTrial = isBlankTrial
  const isMissing = (tried.issues.vanished ?? tried.output === undefined) || (site.coerce && tried.issues.length > 0)
  return isMissing ? whenMissing(tried) : adopt(tried, scope)
}

/** Runs `whenMissing` in place of `step` for a missing value, and for blank text that counts as one. */
export const orWhenMissing = (step: Step, site: Site, whenMissing?: Step): Step => {
  const skip = (scope: Scope) => () => {
    noteBlank(undefined, scope)
    return whenMissing?.(undefined, scope)
  }
  return (value, scope) => {
    if (value === undefined) return whenMissing?.(value, scope)
    return isBlank(value) ? tryBlank(step, site, value, scope, skip(scope)) : step(value, scope)
  }
}
