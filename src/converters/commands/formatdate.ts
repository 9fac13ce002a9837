import { isDate, isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { monthNames, periodNames, toDatePattern, type DatePattern } from '../conversions/date-pattern.js'
import { noSuchDate, toDate } from '../conversions/date.js'
import { argumentConverter } from '../convert.js'

const FIELDS: Record<string, (date: Date) => number> = {
  Y: (date) => date.getUTCFullYear(),
  M: (date) => date.getUTCMonth() + 1,
  D: (date) => date.getUTCDate(),
  H: (date) => date.getUTCHours(),
  h: (date) => date.getUTCHours() % 12 || 12,
  m: (date) => date.getUTCMinutes(),
  s: (date) => date.getUTCSeconds(),
  S: (date) => date.getUTCMilliseconds(),
}

const writerOf = (token: string, { locale, pattern }: DatePattern): ((date: Date) => string) => {
  if (token === 'A') {
    const names = periodNames(locale)
    return (date) => names[+(date.getUTCHours() >= 12)]
  }
  if (token.startsWith('MMM')) {
    const names = monthNames(locale, token, pattern.includes('D'))
    return (date) => names[date.getUTCMonth()]
  }
  return (date) => `${FIELDS[token[0]](date)}`.replace(/\d+/, (digits) => digits.padStart(token.length, '0'))
}

/**
 * `[$FORMATDATE, pattern or {pattern, zone, locale}, spec?]`: a Date or ISO text, as text in a pattern of `$PARSEDATE`. UTC and English unless stated. Text without a time is that day in every zone.
 *
 * @example transform('2024-03-04T15:30:00Z', [$FORMATDATE, { pattern: 'D MMMM YYYY, h:mm A', zone: 'Europe/Paris' }]) // => '4 March 2024, 4:30 PM'
 */
export const $FORMATDATE = argumentConverter('$FORMATDATE', 1, (argument) => {
  const pattern = toDatePattern(argument)
  if (!pattern || pattern.parts.length < 2) return
  const writers = pattern.parts.map((part, index) => (index % 2 ? writerOf(part, pattern) : () => part))
  return (value) => {
    const date = toDate(value)
    if (!isDate(date)) return date
    const shown = new Date(+date + (isString(value) && !value.includes(':') ? 0 : pattern.offsetAt(+date)))
    return isNaN(+shown) ? noSuchDate() : writers.map((writeOf) => writeOf(shown)).join('')
  }
})

export const formatdateDescription: BuiltIn = {
  command: $FORMATDATE,
  usage: '[$FORMATDATE, pattern or {pattern, zone, locale}, spec?]',
  role: 'converter',
  parameters: ['value', 'spec'],
  reports: ['ambiguous-date', 'no-such-date'],
  gives: 'string',
}
