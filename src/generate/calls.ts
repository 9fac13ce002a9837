import { isDepthError } from '../core/depth.js'
import { createDraft } from '../core/draft.js'
import type { Compiled, Facts, Issue, Issues, Key, Site, Step } from '../core/protocol.js'
import { hasRoom, issueAt } from '../core/report.js'
import type { Attempt } from '../core/trial.js'
import type { Node } from '../core/values/access.js'
import { equal } from '../data/values/equal.js'
import { compileContainer } from '../validate/container.js'
import { withMessage } from '../validate/messages/wording.js'

// How generated code calls the parts of ordinary commands.

/** A site that needs no engine: it hands out `parts`, the steps and the commands that its command will ask for, in order. */
export const linking = (site: Partial<Site>, parts: unknown[]): Partial<Site> => {
  const next = (): never => parts.shift() as never
  return { ...site, compile: next, commandOf: next }
}

/** A validator's map or tuple as an ordinary step, in which a field can ask for the others. */
export const linkContainer = (spec: Node, steps: Step[], rest: Compiled): Step => {
  const site = linking({}, steps) as Site
  const step = compileContainer(site, spec, Object.keys(spec))
  site.rest = rest
  return step
}

/** Runs a step where only its verdict and its output count. */
export const tryStep = (step: Step, value: unknown): Attempt => {
  const issues: Issues = []
  issues.draft = createDraft
  return { output: step(value, { node: value, issues }), issues }
}

/** Deep equality, which gives nothing for data that is too deep to compare. */
export const isSameAs = (value: unknown, other: unknown): boolean | undefined => {
  try {
    return equal(value, other)
  } catch (error) {
    if (!isDepthError(error)) throw error
  }
}

/** `report`, where the generator knows the path and no trial is under way. */
export const reportAt = (value: unknown, issues: Issue[], path: Key[], facts: Facts, maxIssues?: number): void => {
  if (hasRoom(issues, maxIssues)) issues.push(issueAt(value, path, facts))
}

/** Gives the message of a `$MESSAGE` to the issues from index `start` on. */
export const rewordFrom = (issues: Issue[], start: number, message: string): void => {
  for (let index = start; index < issues.length; index++)
    if (issues[index].code !== 'limit' && issues[index].code !== 'depth')
      issues[index] = withMessage(issues[index], message)
}
