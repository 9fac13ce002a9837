import type { Attempt } from '../core/attempt.js'
import { measure } from '../core/depth.js'
import type { Issues, Key, Scope } from '../core/protocol.js'
import { pathOf } from '../core/scope.js'
import type { Target } from './references.js'

// Several alternatives may ask for the same map or list to pass the same target. Without a memory of the answer,
// a recursive `$ONE` would take time exponential in the depth of the data.

interface Memory extends Attempt {
  node: unknown
  key?: Key
  /** Issues and deferred rules hold their path, so they are good for that path alone. */
  path?: string
}

const memoriesOf = (target: Target, scope: Scope): Map<unknown, Memory> => {
  const all = ((measure(scope).top as Scope & { memories?: Map<Target, Map<unknown, Memory>> }).memories ??= new Map())
  return all.get(target) ?? all.set(target, new Map()).get(target)
}

export const recall = (target: Target, value: unknown, scope: Scope): Attempt | undefined => {
  // A trial whose list is full has failed, and could not tell what this value adds to it.
  if (scope.issues.at(-1)?.code === 'limit') return { output: value, issues: [] }
  const memory = memoriesOf(target, scope).get(value)
  if (
    memory &&
    memory.node === scope.node &&
    memory.key === scope.key &&
    (!memory.path || memory.path === JSON.stringify(pathOf(scope)))
  )
    return memory
}

/** Call this before the target runs, and what it gives with the output. */
export const remember = (target: Target, value: unknown, scope: Scope): ((output: unknown) => unknown) => {
  const issueCount = scope.issues.length
  const ruleCount = scope.issues.deferred?.length
  return (output) => {
    const issues: Issues = scope.issues.slice(issueCount)
    issues.deferred = scope.issues.deferred?.slice(ruleCount)
    const path = issues.length || issues.deferred ? JSON.stringify(pathOf(scope)) : undefined
    memoriesOf(target, scope).set(value, { output, issues, node: scope.node, key: scope.key, path })
    return output
  }
}
