/** The UTC date with these fields, from the year down to milliseconds, unless the calendar has no such moment. */
export const utcDate = ([year, month, day, hour = 0, minute = 0, second = 0, millisecond = 0]: number[]):
  Date | undefined => {
  const date = new Date(Date.UTC(2000, 0, 1, hour, minute, second, millisecond))
  // Unlike `Date.UTC`, this takes a year below 100 as it is.
  date.setUTCFullYear(year, month - 1, day)
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day && hour < 24 && minute < 60 && second < 60
    ? date
    : undefined
}
