import { report } from '../../core/report.js'
import { wrapper } from '../wrapper.js'

/**
 * `[$REQUIRED, spec]`: the value must be there, though `spec` would fill it in. Null passes only if `spec` keeps it.
 *
 * @example validator(['`$REQUIRED`', { a: 1 }], [$REQUIRED])(undefined).issues[0].code // => 'required'
 */
export const $REQUIRED = wrapper('$REQUIRED', [], (step) => (value, scope) => {
  const count = scope.issues.length
  const output = value === undefined ? value : step(value, scope)
  if (value != null || output === null) return output
  scope.issues.length = count
  return report(value, scope, { code: 'required', message: (place) => `Missing value at ${place}` })
})
