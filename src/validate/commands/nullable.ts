import { isBlank } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { planExcept } from '../presence-code.js'
import { tryBlank } from '../presence.js'
import { wrapper, type Wrap } from '../wrapper.js'

const toNull = (): null => null

const wrapNullable: Wrap = (step, site) => (value, scope) => {
  if (value === null) return value
  return isBlank(value) ? tryBlank(step, site, value, scope, toNull) : step(value, scope)
}

/**
 * `[$NULLABLE, spec]`: the value may be null. Blank text that counts as missing becomes null.
 *
 * @example validate(null, [$NULLABLE, $STRING]) // => null
 */
export const $NULLABLE = wrapper('$NULLABLE', 0, wrapNullable)

export const nullableDescription: BuiltIn = {
  command: $NULLABLE,
  usage: '[$NULLABLE, spec]',
  role: 'wrapper',
  letsThrough: 'null',
  parameters: ['spec'],
  isTransparent: true,
  code: { list: (request) => planExcept(request, 'null') },
}
