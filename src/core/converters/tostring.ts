import { refuse, valueConverter } from '../convert.js'
import { isDate, isNumber, isString } from '../values/guards.js'
import { toText } from '../values/to-text.js'

/**
 * `$TOSTRING`: text from a number, a boolean, a BigInt or a Date.
 *
 * @example transform(42, '`$TOSTRING`') // => '42'
 */
export const $TOSTRING = valueConverter('$TOSTRING', (value) =>
  isString(value) || isNumber(value) || /boolean|bigint/.test(typeof value) || (isDate(value) && !isNaN(+value))
    ? toText(value)
    : refuse('string', 'type'),
)
