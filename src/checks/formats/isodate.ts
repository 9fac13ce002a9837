import type { BuiltIn } from '../../describe/built-in.js'
import { textCondition } from '../../describe/code/conditions.js'
import { formatCheck } from '../format.js'
import { isIsoDate } from '../rfc3339.js'

/**
 * `$ISODATE`: `YYYY-MM-DD`, a day that exists (RFC 3339).
 *
 * @example validate('2024-02-29', $ISODATE) // => '2024-02-29'
 */
export const $ISODATE = formatCheck('$ISODATE', 'an ISO date', isIsoDate, () => ({ hint: 'Write it as 2024-01-31' }))

export const isodateDescription: BuiltIn = {
  command: $ISODATE,
  usage: '$ISODATE',
  role: 'check',
  takes: 'string',
  condition: () => textCondition(isIsoDate),
  jsonSchema: { type: 'string', format: 'date' },
}
