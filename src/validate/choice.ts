import { createDraft, depthOfIssue } from '../core/draft.js'
import type { Facts, Issue, Scope, Step } from '../core/protocol.js'
import { report } from '../core/report.js'
import { positionOf } from '../core/scope.js'
import { adopt, trial, type Attempt } from '../core/trial.js'

/** The codes that say a value is not for an alternative at all. */
export const MISMATCHES = ['type', 'required', '$EXACT', '$ONE']

const isTooDeep = ({ code }: Issue): boolean => code === 'depth'

const isNested = (issue: Issue, depth: number): boolean => depthOfIssue(issue) > depth

/** The one alternative that has the value's type and matches its `$EXACT` fields, if just one does. */
const closest = (failures: Attempt[], depth: number): Attempt | undefined => {
  const rulesOut = (issue: Issue): boolean =>
    isNested(issue, depth)
      ? issue.code === '$EXACT' && depthOfIssue(issue) === depth + 1
      : MISMATCHES.includes(issue.code)
  const typed = failures.filter(({ issues }) => !issues.some(rulesOut))
  // A plain check cannot tell a wrong type from a wrong value, so an alternative that got inside comes first.
  const entered = typed.filter(({ issues }) => issues.some((issue) => isNested(issue, depth) || issue.code === 'keys'))
  const candidates = entered.length ? entered : typed
  return candidates.length === 1 ? candidates[0] : undefined
}

/** The step of a choice. `makeFacts` words it, for a value that no alternative comes close to. */
export const firstThatAccepts = (steps: Step[], makeFacts: () => Facts): Step => {
  let facts: Facts | undefined

  const conclude = (value: unknown, scope: Scope, tried: Attempt[]): unknown => {
    const chosen = value == null ? tried.find(({ issues }) => !issues.length) : closest(tried, positionOf(scope).depth)
    return chosen ? adopt(chosen, scope) : report(value, scope, (facts ??= makeFacts()))
  }

  return (value, scope) => {
    const tried: Attempt[] = []
    for (let index = 0; index < steps.length; index++) {
      const result = trial(steps[index], value, scope, createDraft)
      if (result.issues.length) {
        if (result.issues.some(isTooDeep)) return value
      } else if (value === undefined) return
      // A default would fill in for null, but a later alternative may take it as it is.
      else if (value !== null || result.output === null) return adopt(result, scope)
      tried.push(result)
    }
    return conclude(value, scope, tried)
  }
}
