import { adopt, firstDraft, trial } from '../../core/trial.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { either } from '../../describe/combine.js'
import { exportInner } from '../../describe/exporter.js'
import { oneOfValues } from '../../describe/keywords.js'
import { partAt } from '../../describe/part.js'
import { supplier, wrapper, type Wrap } from '../wrapper.js'

export const wrapCatch: Wrap = (step, _site, source) => {
  const supply = supplier(source)
  return (value, scope) => {
    const tried = trial(step, value, scope, firstDraft)
    return tried.issues.length ? supply() : adopt(tried, scope)
  }
}

/**
 * `[$CATCH, fallback, spec]`: replaces an invalid value with a literal, or with what a function returns.
 *
 * @example validate('x', ['`$CATCH`', 1, '`$INTEGER`']) // => 1
 */
export const $CATCH = wrapper(
  '$CATCH',
  1,
  wrapCatch,
  // An answer that comes later would be too late to catch.
  { defer: undefined, mayEnd: true },
)

export const catchDescription: BuiltIn = {
  command: $CATCH,
  usage: '[$CATCH, fallback, spec]',
  wrapName: 'wrapCatch',
  role: 'wrapper',
  parameters: ['fallback', 'spec'],
  exportList: (exporter, part) => {
    if (exporter.io === 'input') return { schema: {}, changes: true }
    const { schema } = exportInner(exporter, part)
    return {
      schema: either([schema, oneOfValues([partAt(part, 1).spec]) ?? exporter.giveUp(part, 'this fallback')]),
      changes: true,
    }
  },
}
