import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../format.js'

/**
 * `$BASE64`: the standard alphabet, padded with `=` (RFC 4648). Empty text holds no bytes, and passes.
 *
 * @example validate('aGk=', $BASE64) // => 'aGk='
 */
export const $BASE64 = formatCheck(
  '$BASE64',
  'Base64 text',
  (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
)

export const base64Description: BuiltIn = {
  command: $BASE64,
  usage: '$BASE64',
  role: 'check',
  takes: 'string',
  jsonSchema: {
    type: 'string',
    contentEncoding: 'base64',
    pattern: '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$',
  },
}
