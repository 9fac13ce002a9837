import { isList, isString } from '../../core/values/guards.js'
import { isMapSpec } from '../spelling.js'

/** A string as source text that is safe in any script, one inside an HTML page included. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** A key in an object literal. Only the computed form makes `__proto__` an ordinary key. */
export const propertyName = (key: string): string => (key === '__proto__' ? `[${quote(key)}]` : quote(key))

/** Source text for a value. `other` is for what JSON cannot hold. */
export const literalOf = (value: unknown, other: (value: unknown) => string): string => {
  if (isString(value)) return quote(value)
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : `${value}`
  if (value == null || typeof value === 'boolean') return `${value}`
  if (isList(value)) return `[${Array.from(value, (item) => literalOf(item, other))}]`
  if (typeof value === 'bigint') return `${value}n`
  if (!isMapSpec(value)) return other(value)
  return `{${Object.entries(value).map(([key, item]) => `${propertyName(key)}:${literalOf(item, other)}`)}}`
}
