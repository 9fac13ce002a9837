import { LimitError, tooDeep } from './errors.js'
import type { Facts, Site, Step } from './protocol.js'
import { report } from './report.js'
import { topOf } from './scope.js'

export const isDepthError = (error: unknown): boolean =>
  error instanceof LimitError || /call stack|much recursion/.test((error as Error)?.message)

export const depthFacts: Facts = { code: 'depth', message: (place) => `Nested past 1000 levels, or cyclic at ${place}` }

/**
 * Wraps a step that can follow data of any depth, so that going too deep is a `LimitError` and never a stack overflow.
 * In a validator the outermost such step turns that error into an issue.
 */
export const guardDepth =
  (site: Pick<Site, 'throws'>, step: Step): Step =>
  (value, scope) => {
    const top = topOf(scope)
    if (top.guarded) return step(value, scope)
    top.guarded = true
    try {
      return step(value, scope)
    } catch (error) {
      if (!isDepthError(error)) throw error
      if (site.throws || !top.issues) tooDeep()
      while (!scope.issues) scope = scope.up!
      return report(value, scope, depthFacts)
    } finally {
      top.guarded = false
    }
  }
