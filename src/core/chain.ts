import type { Compiled, Step } from './protocol.js'
import { isFull } from './report.js'

/** Hands the result of `first` to `second`, unless `first` had an issue. */
export const chain = (first: Compiled, second: Step): Step =>
  first
    ? (value, scope) => {
        const count = scope.issues.length
        const result = first(value, scope)
        return scope.issues.length > count || isFull(scope.issues) ? result : second(result, scope)
      }
    : second
