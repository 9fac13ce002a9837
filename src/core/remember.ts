import { adopt, attempt, type Attempt } from './attempt.js'
import { measure } from './depth.js'
import type { Key, Scope } from './protocol.js'
import type { Target } from './references.js'
import { pathOf } from './scope.js'

interface Memory extends Attempt {
  parent: unknown
  key?: Key
  /** Issues and deferred rules hold their path, so they are good for that path alone. */
  path?: string
}

type Top = Scope & { memories?: Map<Target, Map<unknown, Memory>> }

/**
 * Validates a map or list against a target once per run, though several alternatives ask for it.
 * Without this, a recursive `$ONE` would take time exponential in the depth of the data.
 */
export const runOnce = (target: Target, value: unknown, scope: Scope): unknown => {
  const memories = ((measure(scope).top as Top).memories ??= new Map())
  const known: Map<unknown, Memory> = memories.get(target) ?? new Map()
  memories.set(target, known)

  const memory = known.get(value)
  if (
    memory &&
    memory.parent === scope.node &&
    memory.key === scope.key &&
    (!memory.path || memory.path === JSON.stringify(pathOf(scope)))
  ) {
    return adopt(memory, scope)
  }
  const result = attempt(target.step, value, scope)
  const path = result.issues.length || result.issues.deferred ? JSON.stringify(pathOf(scope)) : undefined
  known.set(value, { ...result, parent: scope.node, key: scope.key, path })
  return adopt(result, scope)
}
