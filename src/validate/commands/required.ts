import { createDraft } from '../../core/draft.js'
import { missingValue, report } from '../../core/report.js'
import { adopt, trial } from '../../core/trial.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { wrapper } from '../wrapper.js'

/**
 * `[$REQUIRED, spec]`: the value must be there, though `spec` would fill it in. Null passes only if `spec` keeps it.
 *
 * @example validator(['`$REQUIRED`', { a: 1 }], [$REQUIRED])(undefined).issues[0].code // => 'required'
 */
export const $REQUIRED = wrapper('$REQUIRED', 0, (step) => (value, scope) => {
  if (value != null) return step(value, scope)
  const result = value === null && trial(step, value, scope, createDraft)
  if (result && result.output === null) return adopt(result, scope)
  return report(value, scope, missingValue)
})

export const requiredDescription: BuiltIn = {
  command: $REQUIRED,
  usage: '[$REQUIRED, spec]',
  role: 'wrapper',
  parameters: ['spec'],
  isTransparent: true,
}
