import type { Issues, Rule, Scope, Step } from '../core/protocol.js'
import { applyVerdict, ruleContext } from './rule.js'

/** The keys of a scope move on, so a rule that answers later needs its own copy. */
const snapshot = (scope: Scope, issues: Issues): Scope => ({
  ...scope,
  issues,
  up: scope.up && snapshot(scope.up, issues),
})

/** Makes the step that puts a rule off until the rest has passed. */
export const defer =
  (rule: Rule): Step =>
  (value, scope) => {
    const later = snapshot(scope, [])
    const rules = (scope.issues.deferred ??= [])
    rules.push(async (signal) => {
      applyVerdict(await rule(value, { ...ruleContext(later), signal }), value, later, '$ASYNC')
      return later.issues
    })
    return value
  }
