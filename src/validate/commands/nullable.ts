import type { BuiltIn } from '../../describe/built-in.js'
import { planExcept } from '../plan-except.js'
import { wrapper } from '../wrapper.js'

/**
 * `[$NULLABLE, spec]`: the value may be null.
 *
 * @example validate(null, ['`$NULLABLE`', '`$STRING`']) // => null
 */
export const $NULLABLE = wrapper(
  '$NULLABLE',
  0,
  (step) => (value, scope) => (value === null ? value : step(value, scope)),
)

export const nullableDescription: BuiltIn = {
  command: $NULLABLE,
  usage: '[$NULLABLE, spec]',
  role: 'wrapper',
  parameters: ['spec'],
  isTransparent: true,
  code: { list: (site, list, planOf) => planExcept(site, list, planOf, 'null') },
}
