import { measure } from './depth.js'
import type { Issue, Issues, Scope, Step } from './protocol.js'

export interface Attempt {
  output: unknown
  issues: Issues
}

/** Adds an issue that is already worded, within the run's limit. */
const add = (scope: Scope, issue: Issue): void => {
  const max = measure(scope).top.maxIssues ?? 1000
  if (scope.issues.length < max) scope.issues.push(issue)
  else scope.issues[max] = { code: 'limit', path: [], message: `Stopped at ${max} issues` }
}

/** Runs a step, and keeps its issues out of the run, for the caller to drop or to `adopt`. */
export const attempt = (step: Step, value: unknown, scope: Scope): Attempt => {
  const outer = scope.issues
  const issues: Issues = (scope.issues = [])
  issues.trial = true
  try {
    return { output: step(value, scope), issues }
  } finally {
    scope.issues = outer
    // Data that is too deep to judge has no verdict that could be dropped or inverted.
    issues.forEach((issue) => issue.code === 'depth' && add(scope, issue))
  }
}

/** Makes an attempt's issues and deferred rules part of the run, and returns its output. */
export const adopt = ({ output, issues }: Attempt, scope: Scope): unknown => {
  for (const issue of issues) if (issue.code !== 'depth') add(scope, issue)
  for (const rule of issues.deferred ?? []) (scope.issues.deferred ??= []).push(rule)
  return output
}
