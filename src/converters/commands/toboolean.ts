import type { BuiltIn } from '../../describe/built-in.js'
import { conversionCode } from '../code.js'
import { toBoolean } from '../conversions/boolean.js'
import { valueConverter } from '../convert.js'

/**
 * `$TOBOOLEAN`: a boolean from true/false, yes/no, on/off or 1/0, in any case.
 *
 * @example transform('ON', $TOBOOLEAN) // => true
 */
export const $TOBOOLEAN = valueConverter('$TOBOOLEAN', toBoolean)

export const tobooleanDescription: BuiltIn = {
  command: $TOBOOLEAN,
  usage: '$TOBOOLEAN',
  role: 'converter',
  gives: 'boolean',
  code: /* @__PURE__ */ conversionCode(toBoolean),
}
