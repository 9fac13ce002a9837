import { guardDepth } from '../core/depth.js'
import { createDraft } from '../core/draft.js'
import type { Command, Facts, Issue, Issues, Key, Scope, Site, Step } from '../core/protocol.js'
import { hasRoom, issueAt } from '../core/report.js'
import type { Attempt } from '../core/trial.js'
import { equal } from '../data/values/equal.js'

// How generated code calls the parts of ordinary commands.

export interface CheckParts {
  test: Step
  factsFor(value: unknown): Facts
}

/** The test and the facts of a check that takes no argument. It needs no engine. */
export const partsOfCheck = (command: Command): CheckParts =>
  command.value!({ check: (test: Step, factsFor: CheckParts['factsFor']) => ({ test, factsFor }) } as never) as never

/** Runs a step where only its verdict and its output count. */
export const tryStep = (step: Step, value: unknown): Attempt => {
  const issues: Issues = []
  issues.draft = createDraft
  return { output: step(value, { node: value, issues }), issues }
}

/** Deep equality. Data that is too deep to compare is reported, and gives neither true nor false. */
export const isSameAs = (value: unknown, other: unknown, scope: Scope): unknown =>
  guardDepth({} as Site, () => equal(value, other))(value, scope)

/** `report`, where the generator knows the path and no trial is under way. */
export const reportAt = (value: unknown, issues: Issue[], path: Key[], facts: Facts, maxIssues?: number): void => {
  if (hasRoom(issues, maxIssues)) issues.push(issueAt(value, path, facts))
}
