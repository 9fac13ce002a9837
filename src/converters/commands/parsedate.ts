import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { dateConversion, existingDate } from '../conversions/date.js'
import { argumentConverter, refuse } from '../convert.js'

/**
 * `[$PARSEDATE, pattern, spec?]`: a UTC Date from text in a pattern of `YYYY MM M DD D HH H mm ss SSS`.
 *
 * @example transform('03.04.2024', ['`$PARSEDATE`', 'DD.MM.YYYY']) // => new Date('2024-04-03')
 */
export const $PARSEDATE = argumentConverter('$PARSEDATE', 1, (pattern) => {
  if (!isString(pattern)) return
  // The odd parts are the fields, and the even ones what stands between them.
  const parts = pattern.split(/(YYYY|MM?|DD?|HH?|mm|ss|SSS)/)
  const units = parts.filter((_part, index) => index % 2).map((field) => field[0])
  const source = parts.map((part, index) => {
    if (index % 2 === 0) return /[a-z]/i.test(part.replace(/[TZ]/g, '')) ? undefined : part.replace(/[^\w\s]/g, '\\$&')
    const runsOn = (index > 1 && !parts[index - 1]) || (index < parts.length - 2 && !parts[index + 1])
    return /[MDH]/.test(part) && !runsOn ? '(\\d\\d?)' : `(\\d{${Math.max(part.length, 2)}})`
  })
  if (source.includes(undefined) || !units.includes('Y') || new Set(units).size < units.length) return
  // `mm` is minutes, so in place of the month it would put every date in January.
  if (units.includes('m') && !units.includes('M')) return
  const form = new RegExp(`^${source.join('')}$`, 'i')

  return dateConversion((text) => {
    const match = form.exec(text)
    if (!match) return refuse(`a date as ${pattern}`)
    return existingDate(
      [...'YMDHmsS'].map((unit, index) => (units.includes(unit) ? +match[units.indexOf(unit) + 1] : +(index < 3))),
    )
  })
})

export const parsedateDescription: BuiltIn = {
  command: $PARSEDATE,
  usage: '[$PARSEDATE, pattern, spec?]',
  role: 'converter',
  reports: ['no-such-date'],
  parameters: ['value', 'spec'],
  gives: 'date',
}
