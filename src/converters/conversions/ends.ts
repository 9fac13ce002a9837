import { isPlain, isString } from '../../core/values/guards.js'

/** The argument `{ start, end }`, with `''` for the one that is left out. It gives nothing for any other. */
export const readEnds = (argument: unknown): { start: string; end: string } | undefined => {
  if (!isPlain(argument)) return
  const { start = '', end = '', ...others } = argument
  return isString(start) && isString(end) && !Object.keys(others).length ? { start, end } : undefined
}
