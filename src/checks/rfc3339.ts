const isDay = (text: string): boolean => {
  const day = +text.slice(8, 10)
  // Every month has 28 days, so most dates need no calendar.
  return day > 0 && (day <= 28 || new Date(text.slice(0, 10)).getUTCDate() === day)
}

export const isIsoDate = (text: string): boolean => /^\d{4}-(?:0[1-9]|1[0-2])-\d\d$/.test(text) && isDay(text)

/** A leap second comes only at the end of a UTC day. */
const endsUtcDay = (time: string): boolean =>
  new Date(`2000-01-01T${time.toUpperCase().replace(/:60[.\d]*/, '')}`).toISOString().includes('T23:59')

export const isIsoTime = (text: string): boolean =>
  /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i.test(text) &&
  (text[6] !== '6' || endsUtcDay(text))
