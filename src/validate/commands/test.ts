import { failSpec } from '../../core/errors.js'
import { read } from '../../core/values/access.js'
import { applyVerdict, ruleCommand, ruleContext } from '../rule.js'

/**
 * `[$TEST, function, spec?]`: your own rule. `fn(value, {parent, root, path})` gives true, false or a message.
 *
 * @example validate(4, ['`$TEST`', (n) => n % 2 === 0 || 'Must be even', '`$INTEGER`']) // => 4
 */
export const $TEST = ruleCommand('$TEST', (rule, site) => (value, scope) => {
  const verdict = rule(value, ruleContext(scope))
  if (typeof read(verdict, 'then') === 'function') {
    // A promise would pass as true, whatever its answer.
    Promise.resolve(verdict).catch(() => undefined)
    failSpec(site, 'Use $ASYNC for a rule that returns a promise')
  }
  return applyVerdict(verdict, value, scope, '$TEST')
})
