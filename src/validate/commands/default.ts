import { orWhenMissing } from '../presence.js'
import { supplier, wrapper } from '../wrapper.js'

/**
 * `[$DEFAULT, value or function, spec]`: fills in for a missing value, but not for null. The default must pass `spec` too.
 *
 * @example validate({}, { tags: ['`$DEFAULT`', ['new'], '`$LIST`'] }) // => { tags: ['new'] }
 */
export const $DEFAULT = wrapper('$DEFAULT', 1, (step, site, source) => {
  const supply = supplier(source)
  return orWhenMissing(step, site, (_value, scope) => step(supply(), scope))
})
