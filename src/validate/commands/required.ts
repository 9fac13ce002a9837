import { adopt, attempt } from '../../core/attempt.js'
import { report } from '../../core/report.js'
import { wrapper } from '../wrapper.js'

/**
 * `[$REQUIRED, spec]`: the value must be there, though `spec` would fill it in. Null passes only if `spec` keeps it.
 *
 * @example validator(['`$REQUIRED`', { a: 1 }], [$REQUIRED])(undefined).issues[0].code // => 'required'
 */
export const $REQUIRED = wrapper('$REQUIRED', [], (step) => (value, scope) => {
  if (value != null) return step(value, scope)
  const result = value === null && attempt(step, value, scope)
  return result && result.output === null
    ? adopt(result, scope)
    : report(value, scope, { code: 'required', message: (place) => `Missing value at ${place}` })
})
