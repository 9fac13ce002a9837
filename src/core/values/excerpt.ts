import { isList, isMap } from './guards.js'

/** The start of a value as text. It looks into 99 values at most, so depth and cycles do no harm. */
export const excerpt = (value: unknown, seen: unknown[] = []): string =>
  (seen.push(value) > 99
    ? ''
    : isList(value)
      ? `[${value.slice(0, 99).map((item) => excerpt(item, seen))}]`
      : isMap(value)
        ? `{${Object.keys(value)
            .sort()
            .map((key) => `${key}:${excerpt(value[key], seen)}`)}}`
        : String(value)
  ).replace(/^(.{99}).+/s, '$1...')
