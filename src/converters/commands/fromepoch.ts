import { isNumber } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { noSuchDate } from '../conversions/date.js'
import { argumentConverter, refuse } from '../convert.js'

/**
 * `[$FROMEPOCH, 's' or 'ms', spec?]`: a Date from the seconds or the milliseconds since 1970.
 *
 * @example transform(86400, [$FROMEPOCH, 's']) // => new Date('1970-01-02')
 */
export const $FROMEPOCH = argumentConverter(
  '$FROMEPOCH',
  1,
  (unit) =>
    (unit === 's' || unit === 'ms') &&
    ((value) => {
      if (!isNumber(value)) return refuse('number', 'type')
      const date = new Date(Math.round(unit === 's' ? value * 1000 : value))
      return isNaN(+date) ? noSuchDate() : date
    }),
)

export const fromepochDescription: BuiltIn = {
  command: $FROMEPOCH,
  usage: "[$FROMEPOCH, 's' or 'ms', spec?]",
  role: 'converter',
  parameters: ['value', 'spec'],
  reports: ['no-such-date'],
  takes: 'number',
  gives: 'date',
  jsonSchema: (_args, { io }) => (io === 'input' ? { type: 'number' } : undefined),
}
