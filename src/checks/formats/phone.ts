import type { BuiltIn } from '../../describe/built-in.js'
import { textCondition } from '../../describe/code/conditions.js'
import { formatCheck } from '../format.js'

export const isPhone = (text: string): boolean => /^\+[1-9]\d{1,14}$/.test(text)

/**
 * `$PHONE`: E.164: `+` and 2 to 15 digits, the first not 0, with nothing between them.
 *
 * @example validate('+14155550123', $PHONE) // => '+14155550123'
 */
export const $PHONE = /* @__PURE__ */ formatCheck('$PHONE', 'an international phone number', isPhone)

export const phoneDescription: BuiltIn = {
  command: $PHONE,
  usage: '$PHONE',
  role: 'check',
  takes: 'string',
  condition: () => textCondition(isPhone),
  jsonSchema: { type: 'string', pattern: '^\\+[1-9][0-9]{1,14}$' },
}
