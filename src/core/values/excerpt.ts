import { isList, isMap } from './guards.js'

export const clip = (text: string): string => (text.length > 99 ? `${text.slice(0, 99)}...` : text)

/** The start of a value as text. It looks into 99 values at most, so depth and cycles do no harm. */
export const excerpt = (value: unknown, seen: unknown[] = []): string =>
  clip(
    seen.push(value) > 99
      ? ''
      : isList(value)
        ? `[${value.slice(0, 99).map((item) => excerpt(item, seen))}]`
        : isMap(value)
          ? `{${Object.keys(value)
              .sort()
              .slice(0, 99)
              .map((key) => `${key}:${excerpt(value[key], seen)}`)}}`
          : String(value),
  )
