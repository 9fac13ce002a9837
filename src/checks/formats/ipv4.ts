import { isIpv4 } from '../addresses.js'
import { formatCheck } from '../format.js'

/**
 * `$IPV4`: four numbers from 0 to 255, with no leading zero.
 *
 * @example validate('192.0.2.1', '`$IPV4`') // => '192.0.2.1'
 */
export const $IPV4 = formatCheck('$IPV4', 'an IPv4 address', isIpv4)
