import type { BuiltIn } from '../../describe/built-in.js'
import { isIpv4 } from '../addresses.js'
import { formatCheck } from '../format.js'

/**
 * `$IPV4`: four numbers from 0 to 255, with no leading zero.
 *
 * @example validate('192.0.2.1', $IPV4) // => '192.0.2.1'
 */
export const $IPV4 = formatCheck('$IPV4', 'an IPv4 address', isIpv4)

export const ipv4Description: BuiltIn = {
  command: $IPV4,
  usage: '$IPV4',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', format: 'ipv4' },
}
