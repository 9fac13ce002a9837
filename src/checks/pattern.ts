import { isString, isStringList, tagOf } from '../core/values/guards.js'

const tryPattern = (source: string, flags: string): RegExp | undefined => {
  try {
    // The flags `g` and `y` would make a test depend on the one before it.
    return new RegExp(source, flags.replace(/[gy]/g, ''))
  } catch {
    return undefined
  }
}

export const isRegExp = (value: unknown): value is RegExp => tagOf(value) === '[object RegExp]'

/** A RegExp from one, from `[source, flags]`, or from a source, which is read as Unicode if it can be. */
export const toPattern = (pattern: unknown): RegExp | undefined => {
  if (isRegExp(pattern)) return tryPattern(pattern.source, pattern.flags)
  if (isString(pattern)) return tryPattern(pattern, 'u') ?? tryPattern(pattern, '')
  return isStringList(pattern) && pattern.length === 2 ? tryPattern(pattern[0], pattern[1]) : undefined
}
