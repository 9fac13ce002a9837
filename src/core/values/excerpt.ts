import { isList, isMap } from './guards.js'

export const clip = (text: string): string => (text.length > 99 ? `${text.slice(0, 99)}...` : text)

/** Plain ASCII, which most text is, is far quicker to tell. */
const showInvisible = (text: string): string =>
  !/[^ -~]/.test(text)
    ? text
    : text.replace(/(?! )[\p{C}\p{Z}\p{DI}]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`)

/**
 * The start of a value as text. It looks into 99 values at most, so depth and cycles do no harm.
 * An invisible character, which may be the very fault, shows as an escape.
 */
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
              .map((key) => `${excerpt(key)}:${excerpt(value[key], seen)}`)}}`
          : showInvisible(clip(String(value))),
  )
