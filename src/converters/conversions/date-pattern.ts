import { isPlain, isString, type PlainMap } from '../../core/values/guards.js'
import { isLocale } from '../../data/values/locale.js'

/** A pattern of a date, with the zone and the language that it is in. */
export interface DatePattern {
  pattern: string
  /** The odd parts are the tokens, and the even ones what stands between them. */
  parts: string[]
  locale: string
  /** How far the zone's clocks are ahead of UTC at a moment, in milliseconds. */
  offsetAt(time: number): number
}

const DAY = 86_400_000

const offsetsIn = (timeZone: string): DatePattern['offsetAt'] => {
  const clock = new Intl.DateTimeFormat('en-US', {
    timeZone,
    hourCycle: 'h23',
    weekday: 'short',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
  })
  return (time) => {
    const text = clock.format(time)
    const [hour, minute, second] = text.match(/\d+/g)!.map(Number)
    // The weekday tells whether it is another day there, whatever the month or the year.
    const weekday = 'SunMonTueWedThuFriSat'.indexOf(text.slice(0, 3)) / 3
    const days = ((weekday - new Date(time).getUTCDay() + 8) % 7) - 1
    const secondsInUtc = Math.floor((((time % DAY) + DAY) % DAY) / 1000)
    return days * DAY + (hour * 3600 + minute * 60 + second - secondsInUtc) * 1000
  }
}

/** Reads `pattern` or `{ pattern, zone, locale }`. It gives nothing for one that cannot work. */
export const toDatePattern = (argument: unknown): DatePattern | undefined => {
  const {
    pattern,
    zone = 'UTC',
    locale = 'en',
    ...others
  } = isPlain(argument) ? argument : ({ pattern: argument } as PlainMap)
  if (!isString(pattern) || !isString(zone) || !isLocale(locale) || Object.keys(others).length) return
  const parts = pattern.split(/(YYYY|M{1,4}|DD?|HH?|hh?|mm|ss|SSS|A)/)
  // Any other letter is likely a token of some other library. A `Z` says that the time is UTC.
  const stray = zone === 'UTC' ? /(?![TZ])[A-Za-z]/ : /(?!T)[A-Za-z]/
  if (parts.some((part, index) => index % 2 === 0 && stray.test(part))) return
  try {
    return { pattern, parts, locale, offsetAt: zone === 'UTC' ? () => 0 : offsetsIn(zone) }
  } catch {
    return undefined
  }
}

/** The names of the months. Some languages inflect them beside a day. */
export const monthNames = (locale: string, token: string, withDay: boolean): string[] => {
  const options = { month: token === 'MMM' ? 'short' : 'long', timeZone: 'UTC', calendar: 'gregory' } as const
  const [alone, beside] = [options, { ...options, day: 'numeric' } as const].map(
    (each) => new Intl.DateTimeFormat(locale, each),
  )
  return Array.from({ length: 12 }, (_, month) => {
    const time = Date.UTC(2001, month, 15)
    const inflected = withDay && beside.formatToParts(time).find(({ type }) => type === 'month')?.value
    return inflected && /\p{L}/u.test(inflected) ? inflected : alone.format(time)
  })
}

/** The words for before and after noon. */
export const periodNames = (locale: string): string[] => {
  const clock = new Intl.DateTimeFormat(locale, { hour: 'numeric', hour12: true, timeZone: 'UTC' })
  return [9, 15].map((hour) => clock.formatToParts(hour * 3_600_000).find(({ type }) => type === 'dayPeriod')!.value)
}
