import { failSpec } from '../../core/errors.js'
import type { Issues, Scope } from '../../core/protocol.js'
import { applyVerdict, ruleCommand, ruleContext } from '../rule.js'

/** The keys of a scope move on, so a rule that answers later needs its own copy. */
const snapshot = (scope: Scope, issues: Issues): Scope => ({
  ...scope,
  issues,
  up: scope.up && snapshot(scope.up, issues),
})

/**
 * `[$ASYNC, function, spec?]`: as `$TEST`, but the rule returns a promise and gets a `signal`. It needs `validatorAsync`.
 *
 * @example await validatorAsync(['`$ASYNC`', async (name) => name !== 'root'], [$ASYNC])('ada') // => { value: 'ada' }
 */
export const $ASYNC = ruleCommand('$ASYNC', (rule, site) => {
  if (!site.async) failSpec(site, 'Use $ASYNC in validatorAsync, outside $CATCH and $NOF,')
  return (value, scope) => {
    const later = snapshot(scope, [])
    ;(scope.issues.deferred ??= []).push(async (signal) => {
      applyVerdict(await rule(value, { ...ruleContext(later), signal }), value, later, '$ASYNC')
      return later.issues
    })
    return value
  }
})
