import { isDate, isString } from '../../core/values/guards.js'
import { utcDate } from '../../data/values/calendar.js'
import { refuse, wrongForm, type Conversion, type Refusal } from '../convert.js'
import { asTyped } from './text.js'

const YEAR_FIRST =
  /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[t ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:z|utc|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i

export const noSuchDate = (): Refusal => refuse('a date that exists', 'no-such-date')

/** Reads typed text as a date. A valid Date stays, and blank text is missing. */
export const dateConversion =
  (parse: (text: string) => Date | Refusal): Conversion =>
  (value) => {
    if (!isString(value)) return isDate(value) && !isNaN(+value) ? value : refuse('date', 'type')
    const text = asTyped(value)
    return text ? parse(text) : undefined
  }

const parseYearFirst = (text: string): Date | Refusal => {
  const match = YEAR_FIRST.exec(text)
  if (!match) {
    return /^\d\d?[-/.] ?\d\d?[-/.] ?\d\d/.test(text)
      ? refuse('a date as YYYY-MM-DD, since day and month are ambiguous', 'ambiguous-date')
      : wrongForm('date', 'Write it as YYYY-MM-DD or YYYY-MM-DD hh:mm')
  }
  const [fraction = '', sign = '+', zoneHour = 0, zoneMinute = 0] = match.slice(7)
  const date = utcDate([...match.slice(1, 7).map((field = '0') => +field), +fraction.padEnd(3, '0').slice(0, 3)])
  return date ? new Date(+date - +`${sign}60000` * (+zoneHour * 60 + +zoneMinute)) : noSuchDate()
}

export const toDate: Conversion = (value) => dateConversion(parseYearFirst)(value)
