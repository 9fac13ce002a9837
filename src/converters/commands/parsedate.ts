import { escre } from '../../data/text/escre.js'
import { utcDate } from '../../data/values/calendar.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { monthNames, periodNames, toDatePattern, type DatePattern } from '../conversions/date-pattern.js'
import { dateConversion, noSuchDate } from '../conversions/date.js'
import { asTyped } from '../conversions/text.js'
import { argumentConverter, refuse } from '../convert.js'

/** A name as it is compared: in lower case, and without the dot of a short form. */
const plainName = (name: string): string => asTyped(name).toLowerCase().replace(/\.$/, '')

/** The number that each name of a token stands for. A month may be written in any of its forms. */
const namesOf = (token: string, locale: string): Map<string, number> | undefined => {
  if (token !== 'A' && !token.startsWith('MMM')) return
  const lists =
    token === 'A'
      ? [periodNames(locale)]
      : ['MMM', 'MMMM'].flatMap((each) => [true, false].map((withDay) => monthNames(locale, each, withDay)))
  return new Map(lists.flatMap((names) => names.map((name, index) => [plainName(name), index + 1] as const)))
}

const sourceOfPart = (parts: string[], index: number, names?: Map<string, number>): string => {
  const part = parts[index]
  if (names) return `((?:${[...names.keys()].map(escre).join('|')})\\.?)`
  if (index % 2 === 0) return escre(part)
  const isNumeric = (token = 'A'): boolean => !/^(A|MMM)/.test(token)
  const runsOn =
    (!parts[index - 1] && isNumeric(parts[index - 2])) || (!parts[index + 1] && isNumeric(parts[index + 2]))
  return /[MDHh]/.test(part) && !runsOn ? '(\\d\\d?)' : `(\\d{${Math.max(part.length, 2)}})`
}

const isReadable = (units: string[]): boolean =>
  units.includes('Y') &&
  new Set(units.map((unit) => unit.replace('h', 'H'))).size === units.length &&
  units.includes('h') === units.includes('A') &&
  // `mm` is minutes, so in place of the month it would put every date in January.
  (!units.includes('m') || units.includes('M'))

/** The moment at which a zone's clocks show what `date` does in UTC: the first, where they show it twice. */
const fromZone = (date: Date, offsetAt: DatePattern['offsetAt']): Date | undefined => {
  const time = [-1, 1]
    .map((days) => +date - offsetAt(+date + days * 86_400_000))
    .find((each) => each + offsetAt(each) === +date)
  return time === undefined ? time : new Date(time)
}

/**
 * `[$PARSEDATE, pattern or {pattern, zone, locale}, spec?]`: a Date from text in a pattern of `YYYY MMMM MMM MM M DD D HH H hh h A mm ss SSS`. UTC and English unless stated.
 *
 * @example transform('03.04.2024', [$PARSEDATE, 'DD.MM.YYYY']) // => new Date('2024-04-03')
 */
export const $PARSEDATE = argumentConverter('$PARSEDATE', 1, (argument) => {
  const { pattern, parts = [], locale = '', offsetAt } = toDatePattern(argument) ?? {}
  const tokens = parts.filter((_part, index) => index % 2)
  const units = tokens.map((token) => token[0])
  if (!offsetAt || !isReadable(units)) return
  const names = tokens.map((token) => namesOf(token, locale))
  const source = parts.map((_part, index) => sourceOfPart(parts, index, index % 2 ? names[index >> 1] : undefined))
  const form = new RegExp(`^${source.join('')}$`, 'i')

  return dateConversion((text) => {
    const match = form.exec(text)
    if (!match) return refuse(`a date as ${pattern}`)
    const field = (unit: string, otherwise: number): number => {
      const index = units.indexOf(unit)
      return index < 0 ? otherwise : (names[index]?.get(plainName(match[index + 1])) ?? +match[index + 1])
    }
    const clockHour = field('h', 12)
    const hour = clockHour < 1 || clockHour > 12 ? NaN : field('H', (clockHour % 12) + (field('A', 1) - 1) * 12)
    const date = utcDate([
      field('Y', 1),
      field('M', 1),
      field('D', 1),
      hour,
      field('m', 0),
      field('s', 0),
      field('S', 0),
    ])
    return (date && fromZone(date, offsetAt)) ?? noSuchDate()
  })
})

export const parsedateDescription: BuiltIn = {
  command: $PARSEDATE,
  usage: '[$PARSEDATE, pattern or {pattern, zone, locale}, spec?]',
  role: 'converter',
  reports: ['no-such-date'],
  parameters: ['value', 'spec'],
  gives: 'date',
}
