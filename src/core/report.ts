import type { Facts, Key, Scope } from './protocol.js'
import { excerpt } from './values/excerpt.js'
import { isList } from './values/guards.js'
import { kindOf } from './values/kind-of.js'

/** Records an issue with the value at a step's position, and returns that value. */
export const report = (value: unknown, scope: Scope, facts: Facts): unknown => {
  const issues = scope.issues
  const path: Key[] = []
  for (; scope.up; scope = scope.up) path.unshift(isList(scope.node) ? +scope.key! : scope.key!)
  const place = excerpt(path.join('.'))
  const max = scope.maxIssues ?? 1000

  if (issues.length < max) {
    issues.push({
      code: 'type',
      path,
      received: kindOf(value),
      ...facts,
      message:
        facts.message?.(place || '<root>') ??
        `Expected ${place && `field ${place} to be `}${facts.expected}, but found ${
          value == null ? 'no value' : `${kindOf(value)}: ${excerpt(value)}`
        }.`,
    })
  } else issues[max] = { code: 'limit', path: [], message: `Stopped at ${max} issues` }
  return value
}
