import type { BuiltIn } from '../../describe/built-in.js'
import { textCondition } from '../../describe/code/conditions.js'
import { formatCheck } from '../format.js'
import { isIsoDateTime } from '../rfc3339.js'

/**
 * `$ISODATETIME`: an `$ISODATE`, `T` and an `$ISOTIME`. For looser input, convert with `$TODATE`.
 *
 * @example validate('2024-02-29T08:30:00Z', $ISODATETIME) // => '2024-02-29T08:30:00Z'
 */
export const $ISODATETIME = formatCheck('$ISODATETIME', 'an ISO date and time with a zone', isIsoDateTime, () => ({
  hint: 'Write it as 2024-01-31T08:30:00Z',
}))

export const isodatetimeDescription: BuiltIn = {
  command: $ISODATETIME,
  usage: '$ISODATETIME',
  role: 'check',
  takes: 'string',
  condition: () => textCondition(isIsoDateTime),
  jsonSchema: { type: 'string', format: 'date-time' },
}
