import { isList, isMap } from './guards.js'

/** The type of a value, in the words of the spec language. */
export const kindOf = (value: unknown): string => {
  if (Number.isFinite(value)) return (value as number) % 1 ? 'decimal' : 'integer'
  if (isList(value)) return 'list'
  if (isMap(value)) return 'map'
  return value === null ? 'null' : typeof value
}

/** Whether a value has the type that a default of the given kind fixes. A decimal accepts integers. */
export const fitsKind = (value: unknown, kind: string): boolean =>
  kind === 'decimal' ? Number.isFinite(value) : kindOf(value) === kind
