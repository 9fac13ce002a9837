import { isList, isMap } from './guards.js'

/** The type of a value, in the words of the spec language. */
export const kindOf = (value: unknown): string => {
  if (Number.isFinite(value)) return (value as number) % 1 ? 'decimal' : 'integer'
  if (isList(value)) return 'list'
  if (isMap(value)) return 'map'
  return value === null ? 'null' : typeof value
}
