import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../format.js'
import { isIsoTime } from '../rfc3339.js'

/**
 * `$ISOTIME`: `hh:mm:ss`, an optional fraction, then `Z` or an offset (RFC 3339).
 *
 * @example validate('08:30:00+01:00', $ISOTIME) // => '08:30:00+01:00'
 */
export const $ISOTIME = formatCheck('$ISOTIME', 'an ISO time with a zone', isIsoTime, () => ({
  hint: 'Write it as 08:30:00Z',
}))

export const isotimeDescription: BuiltIn = {
  command: $ISOTIME,
  usage: '$ISOTIME',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', format: 'time' },
}
