import { firstDraft, trial } from '../../core/trial.js'
import { supplier, wrapper } from '../wrapper.js'

/**
 * `[$CATCH, fallback, spec]`: replaces an invalid value with a literal, or with what a function returns.
 *
 * @example validate('x', ['`$CATCH`', 1, '`$INTEGER`']) // => 1
 */
export const $CATCH = wrapper(
  '$CATCH',
  1,
  (step, _site, source) => {
    const supply = supplier(source)
    return (value, scope) => {
      const { output, issues } = trial(step, value, scope, firstDraft)
      return issues.length ? supply() : output
    }
  },
  // An answer that comes later would be too late to catch.
  { defer: undefined },
)
