import type { BuiltIn } from '../../describe/built-in.js'
import { textCondition } from '../../describe/code/conditions.js'
import { formatCheck } from '../format.js'

/** Dotted atoms, then at least two labels, the last of which is no number. */
const ADDRESS =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[a-z\d]+(?:(?:\.|-+)[a-z\d]+)+(?<!\.\d+|@[^.]+)$/i

/** More than 254 characters in all, 64 before the `@`, or 63 in a label. */
const TOO_LONG = /^(?:.{255}|[^@]{65}|[^@]*@.*[^.]{64})/s

export const isEmail = (text: string): boolean => (text.length < 65 || !TOO_LONG.test(text)) && ADDRESS.test(text)

/**
 * `$EMAIL`: an ASCII address whose domain has a dot. Unlike RFC 5321, it refuses quoted names and IP addresses.
 *
 * @example validate("o'neil@example.com", $EMAIL) // => "o'neil@example.com"
 */
export const $EMAIL = /* @__PURE__ */ formatCheck('$EMAIL', 'an email address', isEmail)

export const emailDescription: BuiltIn = {
  command: $EMAIL,
  usage: '$EMAIL',
  role: 'check',
  takes: 'string',
  condition: () => textCondition(isEmail),
  jsonSchema: { type: 'string', format: 'email' },
}
