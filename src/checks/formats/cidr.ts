import type { BuiltIn } from '../../describe/built-in.js'
import { isIpv4, isIpv6 } from '../addresses.js'
import { formatCheck } from '../format.js'

/**
 * `$CIDR`: an IPv4 or IPv6 address, a slash and a prefix length. Host bits may be set.
 *
 * @example validate('192.0.2.0/24', $CIDR) // => '192.0.2.0/24'
 */
export const $CIDR = formatCheck('$CIDR', 'a CIDR range', (text) => {
  const [, address = '', bits] = /^([^/]{1,45})\/(0|[1-9]\d{0,2})$/.exec(text) ?? []
  return isIpv4(address) ? +bits <= 32 : isIpv6(address) && +bits <= 128
})

export const cidrDescription: BuiltIn = {
  command: $CIDR,
  usage: '$CIDR',
  role: 'check',
  takes: 'string',
}
