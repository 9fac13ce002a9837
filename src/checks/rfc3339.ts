import { utcDate } from '../data/values/calendar.js'

export const isIsoDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && !!utcDate(text.split('-').map(Number))

export const isIsoTime = (text: string): boolean => {
  const match = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i.exec(text)
  if (!match) return false
  const [, hour, minute, second, sign = '+', zoneHour = 0, zoneMinute = 0] = match
  const utcMinute = +hour * 60 + +minute - +`${sign}1` * (+zoneHour * 60 + +zoneMinute)
  // A leap second comes only at the end of a UTC day.
  return second !== '60' || (utcMinute + 1440) % 1440 === 1439
}
