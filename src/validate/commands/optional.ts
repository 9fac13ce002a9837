import type { BuiltIn } from '../../describe/built-in.js'
import { planExcept } from '../plan-except.js'
import { orWhenMissing } from '../presence.js'
import { wrapper, type Wrap } from '../wrapper.js'

export const wrapOptional: Wrap = (step, site) => orWhenMissing(step, site)

/**
 * `[$OPTIONAL, spec]`: the value may be missing. Null is a value, and must pass `spec`.
 *
 * @example validate({}, { note: ['`$OPTIONAL`', '`$STRING`'] }) // => {}
 */
export const $OPTIONAL = wrapper('$OPTIONAL', 0, wrapOptional)

export const optionalDescription: BuiltIn = {
  command: $OPTIONAL,
  usage: '[$OPTIONAL, spec]',
  wrapName: 'wrapOptional',
  role: 'wrapper',
  letsThrough: 'missing',
  parameters: ['spec'],
  isTransparent: true,
  code: { list: (site, list, planOf) => planExcept(site, list, planOf, 'undefined') },
}
