import { guardDepth } from '../core/depth.js'
import { checkDepth } from '../core/errors.js'
import type { Scope, Site, Step, Target } from '../core/protocol.js'
import { isFull, missingValue, report } from '../core/report.js'
import { cacheOf, positionOf, topOf } from '../core/scope.js'
import { isObject } from '../core/values/guards.js'
import { referenceMemory } from './remember.js'

/** Runs a target for a missing value or null. Where its defaults would go on for ever, the value is required. */
const fillIn = (target: Pick<Target, 'step'>, value: unknown, scope: Scope): unknown => {
  const filling = cacheOf(fillIn, scope)
  if (filling.has(target) || isFull(scope.issues)) return report(value, scope, missingValue)
  filling.set(target, true)
  const output = target.step(value, scope)
  filling.delete(target)
  return output
}

/** The step of a `$REF`. Its two questions have an answer only once the whole spec is compiled. */
export const followReference = (
  site: Pick<Site, 'throws' | 'piped'>,
  target: Target,
  isOnLoop: () => boolean,
  endsHere: () => boolean,
  memory?: typeof referenceMemory,
): Step => {
  // One function does it all, since each frame here is a thousand on the stack.
  const follow: Step = (value, scope) => {
    if (!isOnLoop()) return target.step(value, scope)
    if (value == null && ((site.throws && value === undefined) || endsHere())) return value
    if (!topOf(scope).guarded) return guardDepth(site, follow)(value, scope)
    if (value == null && !site.throws) return fillIn(target, value, scope)
    if (!isObject(value)) return target.step(value, scope)
    checkDepth(positionOf(scope).depth + 1)
    if (!memory || site.throws || !(scope.issues.trial || site.piped)) return target.step(value, scope)
    const known = memory.recall(target, value, scope)
    return known ? known.output : memory.remember(target, value, scope)(target.step(value, scope))
  }
  return follow
}
