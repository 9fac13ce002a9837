import { checkDepth } from '../core/errors.js'
import { isDate, isList, isMap, isString, tagOf } from '../core/values/guards.js'
import { spellOut } from '../describe/spelling.js'

/**
 * Text that two specs share only when they are the same but for the order of their keys.
 * A function counts by its source, or by its identity if there is a list of `functions` to number them in.
 */
export const canonical = (spec: unknown, functions?: unknown[], depth = 1): string => {
  if (isList(spec)) return `[${[...spec].map((item) => canonical(item, functions, checkDepth(depth) + 1))}]`
  if (isMap(spec))
    return `{${Object.keys(spec)
      .sort()
      .map((key) => `${JSON.stringify(key)}:${canonical(spec[key], functions, checkDepth(depth) + 1)}`)}}`
  if (functions && typeof spec === 'function')
    return `Function${functions.includes(spec) ? functions.indexOf(spec) : functions.push(spec) - 1}`
  return isString(spec)
    ? JSON.stringify(spec)
    : `${tagOf(spec).slice(8, -1)}(${JSON.stringify(String(isDate(spec) ? +spec : spec))})`
}

/**
 * A hash of a spec that ignores the order of keys, and stays the same in later releases: 128-bit FNV-1a, which is not cryptographic.
 *
 * @example fingerprint({ a: 1, b: 2 }) === fingerprint({ b: 2, a: 1 }) // => true
 */
export const fingerprint = (spec: unknown): string => {
  let hash = 0x6c62272e07bb014262b821756295c58dn
  for (const byte of new TextEncoder().encode(canonical(spellOut(spec))))
    hash = BigInt.asUintN(128, (hash ^ BigInt(byte)) * 0x1000000000000000000013bn)
  return hash.toString(16).padStart(32, '0')
}

/** Two closures may have one source and still differ, so here a function is only ever the same as itself. */
export const isSame = (left: unknown, right: unknown): boolean => {
  const functions: unknown[] = []
  return canonical(left, functions) === canonical(right, functions)
}
