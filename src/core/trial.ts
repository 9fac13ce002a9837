import { createDraft, worded } from './draft.js'
import type { Facts, Issue, Issues, Scope, Step } from './protocol.js'
import { hasRoomIn } from './report.js'

// A trial is the one way to undo a step: its issues and deferred rules go to a list of their own, which is dropped or adopted.

export interface Attempt {
  output: unknown
  issues: Issues
}

const keep = (scope: Scope, issue: Issue): void => {
  if (hasRoomIn(scope)) scope.issues.push(scope.issues.draft ? issue : worded(issue))
}

/** Data that is too deep to judge has no verdict that could be dropped or inverted. */
const keepDepthIssues = (issues: Issues, scope: Scope): void => {
  for (const issue of issues) if (issue.code === 'depth') keep(scope, issue)
}

/** Runs a step apart from the run. `draft` makes its issues, which are worded at once without it. */
export const trial = (step: Step, value: unknown, scope: Scope, draft: Issues['draft']): Attempt => {
  const outer = scope.issues
  const issues: Issues = (scope.issues = [])
  issues.trial = true
  issues.draft = draft
  try {
    return { output: step(value, scope), issues }
  } finally {
    scope.issues = outer
    keepDepthIssues(issues, scope)
  }
}

/** Runs a step, and keeps its issues out of the run, for the caller to drop or to `adopt`. They come worded. */
export const attempt = (step: Step, value: unknown, scope: Scope): Attempt => trial(step, value, scope, undefined)

/** For a trial that may stop at its first issue. Data that is too deep to judge settles nothing. */
export const firstDraft = (value: unknown, scope: Scope, facts: Facts): Issue => {
  scope.issues.settled ||= facts.code !== 'depth'
  return createDraft(value, scope, facts)
}

export const passes = (step: Step, value: unknown, scope: Scope): boolean =>
  !trial(step, value, scope, firstDraft).issues.length

/** Makes an attempt's issues and deferred rules part of the run, and returns its output. */
export const adopt = ({ output, issues }: Attempt, scope: Scope): unknown => {
  if (scope.isBlankTrial) scope.issues.vanished ||= issues.vanished
  for (const issue of issues) if (issue.code !== 'depth') keep(scope, issue)
  for (const rule of issues.deferred ?? []) (scope.issues.deferred ??= []).push(rule)
  return output
}
