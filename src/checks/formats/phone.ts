import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../format.js'

/**
 * `$PHONE`: E.164: `+` and 2 to 15 digits, the first not 0, with nothing between them.
 *
 * @example validate('+14155550123', '`$PHONE`') // => '+14155550123'
 */
export const $PHONE = formatCheck('$PHONE', 'an international phone number', (text) => /^\+[1-9]\d{1,14}$/.test(text))

export const phoneDescription: BuiltIn = {
  command: $PHONE,
  usage: '$PHONE',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', pattern: '^\\+[1-9][0-9]{1,14}$' },
}
