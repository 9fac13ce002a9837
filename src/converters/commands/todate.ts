import type { BuiltIn } from '../../describe/built-in.js'
import { conversionCode } from '../code.js'
import { toDate } from '../conversions/date.js'
import { valueConverter } from '../convert.js'

/**
 * `$TODATE`: a Date from year-first text. A space may stand for the `T`, and a time with no zone is UTC.
 *
 * @example transform('2024-03-04 10:30', $TODATE) // => new Date('2024-03-04T10:30:00Z')
 */
export const $TODATE = valueConverter('$TODATE', toDate)

export const todateDescription: BuiltIn = {
  command: $TODATE,
  usage: '$TODATE',
  role: 'converter',
  gives: 'date',
  code: /* @__PURE__ */ conversionCode(toDate),
}
