import type { Facts, Issue, Issues, Key, Position, Scope } from './protocol.js'
import { pathOf, topOf } from './scope.js'
import { clip, excerpt } from './values/excerpt.js'
import type { PlainMap } from './values/guards.js'
import { kindOf } from './values/kind-of.js'

/** Words the issue with the value at a path. */
export const issueAt = (value: unknown, path: Key[], facts: Facts): Issue => {
  const received = kindOf(value)
  let place = ''
  // Each key is cut first, so that a long one is not copied for every issue under it.
  for (let index = 0; index < path.length; index++) place += (index ? '.' : '') + clip(`${path[index] ?? ''}`)
  place = excerpt(place)
  const { code = 'type', expected, hint } = facts
  const message =
    facts.message?.(place || '<root>') ??
    `Expected ${place && `field ${place} to be `}${expected}, but found ${
      value == null ? 'no value' : `${received}: ${excerpt(value)}`
    }.${hint ? ` ${hint}.` : ''}`
  // Facts come in many shapes, which makes copying them slow. So the usual ones are in the literal.
  const issue: Issue =
    expected !== undefined ? { code, path, received, expected, message } : { code, path, received, message }
  for (const name in facts)
    if (name !== 'code' && name !== 'message' && name !== 'expected')
      (issue as unknown as PlainMap)[name] = (facts as PlainMap)[name]
  return issue
}

export const createIssue = (value: unknown, at: Scope | Position, facts: Facts): Issue =>
  issueAt(value, pathOf(at), facts)

/** Whether a list can take another issue. One that cannot gets a last issue to say so. */
export const hasRoom = (issues: Issue[], maxIssues?: number): boolean => {
  const max = maxIssues ?? 1000
  if (issues.length < max) return true
  issues[max] = { code: 'limit', path: [], message: `Stopped at ${max} issues` }
  return false
}

export const hasRoomIn = (scope: Scope): boolean => hasRoom(scope.issues, topOf(scope).maxIssues)

/** A full list no longer grows, so it cannot show whether a step has failed. */
export const isFull = (issues: Issues): boolean => issues.at(-1)?.code === 'limit'

/** Records an issue with the value at a step's position, and returns that value. */
export const report = (value: unknown, scope: Scope, facts: Facts): unknown => {
  if (!hasRoomIn(scope)) return value
  scope.issues.push((scope.issues.draft ?? createIssue)(value, scope, facts))
  topOf(scope).trace?.(value, scope)
  return value
}

export const missingValue: Facts = { code: 'required', message: (place) => `Missing value at ${place}` }
