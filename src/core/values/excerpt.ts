import { isList, isMap } from './guards.js'

export const clip = (text: string): string => (text.length > 99 ? `${text.slice(0, 99)}...` : text)

/** Plain ASCII, which most text is, is far quicker to tell. */
const showInvisible = (text: string): string =>
  !/[^ -~]/.test(text)
    ? text
    : text.replace(/(?! )[\p{C}\p{Z}\p{DI}]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`)

const startOfScalar = (value: unknown): string => clip(showInvisible(clip(String(value))))

const startOf = (value: unknown, seen: unknown[]): string => {
  if (seen.push(value) > 99) return ''
  if (isList(value)) return clip(`[${value.slice(0, 99).map((item) => startOf(item, seen))}]`)
  if (!isMap(value)) return startOfScalar(value)
  const keys = Object.keys(value).sort().slice(0, 99)
  return clip(`{${keys.map((key) => `${startOfScalar(key)}:${startOf(value[key], seen)}`)}}`)
}

/**
 * The start of a value as text. It looks into 99 values at most, so depth and cycles do no harm.
 * An invisible character, which may be the very fault, shows as an escape.
 */
export const excerpt = (value: unknown): string =>
  typeof value === 'object' ? startOf(value, []) : startOfScalar(value)
