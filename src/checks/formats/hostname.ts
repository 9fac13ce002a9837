import type { BuiltIn } from '../../describe/built-in.js'
import { isHostname } from '../addresses.js'
import { formatCheck } from '../format.js'

/**
 * `$HOSTNAME`: labels of letters, digits and inner hyphens, joined by dots (RFC 1123).
 *
 * @example validate('api.example.com', $HOSTNAME) // => 'api.example.com'
 */
export const $HOSTNAME = formatCheck('$HOSTNAME', 'a host name', isHostname)

export const hostnameDescription: BuiltIn = {
  command: $HOSTNAME,
  usage: '$HOSTNAME',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', format: 'hostname' },
}
