/** Every month has 28 days, so most dates need no calendar. */
const startsWithDay = (text: string): boolean =>
  text[8] < '2' || text.slice(8, 10) <= '28' || new Date(text.slice(0, 10)).getUTCDate() === +text.slice(8, 10)

export const isIsoDate = (text: string): boolean =>
  /^\d{4}-(?:0[1-9]|1[0-2])-(?!00)\d\d$/.test(text) && startsWithDay(text)

/** A leap second comes only at the end of a UTC day. */
const endsUtcDay = (time: string): boolean =>
  new Date(`2000-01-01T${time.toUpperCase().replace(/:60[.\d]*/, '')}`).toISOString().includes('T23:59')

export const isIsoTime = (text: string): boolean =>
  /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i.test(text) &&
  (text[6] !== '6' || endsUtcDay(text))

/** One pattern for both halves takes half the time of two. */
export const isIsoDateTime = (text: string): boolean =>
  /^\d{4}-(?:0[1-9]|1[0-2])-(?!00)\d\dt(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i.test(
    text,
  ) &&
  startsWithDay(text) &&
  (text[17] !== '6' || endsUtcDay(text.slice(11)))
