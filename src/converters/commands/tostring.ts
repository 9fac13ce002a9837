import { isDate } from '../../core/values/guards.js'
import { kindOf } from '../../core/values/kind-of.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { refuse, valueConverter } from '../convert.js'

/**
 * `$TOSTRING`: text from a number, a boolean, a BigInt or a Date.
 *
 * @example transform(42, $TOSTRING) // => '42'
 */
export const $TOSTRING = valueConverter('$TOSTRING', (value) =>
  /string|integer|decimal|boolean|bigint/.test(kindOf(value))
    ? String(value)
    : (isDate(value) && value.toJSON()) || refuse('string', 'type'),
)

export const tostringDescription: BuiltIn = {
  command: $TOSTRING,
  usage: '$TOSTRING',
  role: 'converter',
  gives: 'string',
  jsonSchema: (_args, { io }) => ({ type: io === 'input' ? ['string', 'number', 'boolean'] : 'string' }),
}
