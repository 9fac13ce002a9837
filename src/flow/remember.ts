import { createDraft } from '../core/draft.js'
import type { Position, Remember } from '../core/protocol.js'
import { cacheOf, positionOf } from '../core/scope.js'
import { adopt, closeTrial, openTrial, type Attempt } from '../core/trial.js'
import { equal } from '../data/values/equal.js'

// Several alternatives, or several steps of a pipe, may ask for the same map or list to pass the same target.
// Without a memory of the answer, a recursive spec would take time exponential in the depth of the data.

interface Memory {
  at: Position
  /** Absent for a value that is known only as an output of the target. */
  result?: Attempt
}

/** The two mostly share the position a few levels up, where this stops. */
const isSamePath = (left?: Position, right?: Position): boolean =>
  left === right || (left?.key === right?.key && isSamePath(left?.up, right?.up))

export const remember: Remember = (target, value, scope) => {
  const memories = cacheOf<Memory>(target, scope)
  const known = memories.get(value)
  const at = positionOf(scope)
  if (known?.result && isSamePath(at, known.at)) return { output: adopt(known.result, scope) }

  const outer = scope.issues
  const issues = openTrial(scope, createDraft)
  return {
    learn: (output) => {
      closeTrial(scope, outer)
      // A pipe hands each output back in. Once that changes nothing, keeping the same object lets the next step recall it.
      const result = { issues, output: known && equal(value, output) ? value : output }
      memories.set(result.output, { at }).set(value, { at, result })
      return adopt(result, scope)
    },
  }
}
