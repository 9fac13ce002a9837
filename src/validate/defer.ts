import type { Deferred, Rule, Step } from '../core/protocol.js'
import { createIssue } from '../core/report.js'
import { positionOf, topOf } from '../core/scope.js'
import { factsOfVerdict, ruleContext } from './rule.js'

/** Makes the step that puts a rule off until the rest has passed. */
export const defer =
  (rule: Rule): Step =>
  (value, scope) => {
    const at = positionOf(scope)
    const root = topOf(scope).node
    const rules = (scope.issues.deferred ??= [])
    const ask: Deferred = async (signal) => {
      const facts = factsOfVerdict(await rule(value, ruleContext(at, root, { signal })), '$ASYNC')
      return facts ? [createIssue(value, at, facts)] : []
    }
    rules.push(Object.assign(ask, { at }))
    return value
  }
