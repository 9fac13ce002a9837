import type { BuiltIn } from '../../describe/built-in.js'
import { isIpv6 } from '../addresses.js'
import { formatCheck } from '../format.js'

/**
 * `$IPV6`: an IPv6 address, which may end in an IPv4 one. No zone and no brackets.
 *
 * @example validate('2001:db8::1', $IPV6) // => '2001:db8::1'
 */
export const $IPV6 = formatCheck('$IPV6', 'an IPv6 address', isIpv6)

export const ipv6Description: BuiltIn = {
  command: $IPV6,
  usage: '$IPV6',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', format: 'ipv6' },
}
