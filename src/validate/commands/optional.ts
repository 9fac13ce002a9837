import type { BuiltIn } from '../../describe/built-in.js'
import { planExcept } from '../presence-code.js'
import { orWhenMissing } from '../presence.js'
import { wrapper } from '../wrapper.js'

/**
 * `[$OPTIONAL, spec]`: the value may be missing. Null is a value, and must pass `spec`.
 *
 * @example validate({}, { note: [$OPTIONAL, $STRING] }) // => {}
 */
export const $OPTIONAL = wrapper('$OPTIONAL', 0, (step, site) => orWhenMissing(step, site))

export const optionalDescription: BuiltIn = {
  command: $OPTIONAL,
  usage: '[$OPTIONAL, spec]',
  role: 'wrapper',
  letsThrough: 'missing',
  parameters: ['spec'],
  isTransparent: true,
  code: { list: (request) => planExcept(request, 'undefined') },
}
