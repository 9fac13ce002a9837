import { attempt } from '../core/attempt.js'
import type { Scope, Step } from '../core/protocol.js'

const STOP = {}

/** Whether a step accepts a value. It stops the step at its first issue, which `attempt` does not. */
export const accepts = (step: Step, value: unknown, scope: Scope): boolean => {
  const untilIssue: Step = () => {
    const { issues } = scope
    const record = issues.push.bind(issues)
    issues.push = (issue) => {
      record(issue)
      throw STOP
    }
    try {
      step(value, scope)
    } catch (thrown) {
      if (thrown !== STOP) throw thrown
    }
  }
  return !attempt(untilIssue, value, scope).issues.length
}
