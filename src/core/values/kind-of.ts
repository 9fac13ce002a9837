import { isList, isMap, tagOf } from './guards.js'

/** The type of a value, in the words of the spec language. */
export const kindOf = (value: unknown): string => {
  if (Number.isFinite(value)) return (value as number) % 1 ? 'decimal' : 'integer'
  if (isList(value)) return 'list'
  if (isMap(value)) return 'map'
  return value === null ? 'null' : typeof value
}

/** Whether a value has the type that a default of the given kind fixes. A decimal accepts integers, and a Date only Dates. */
export const fitsKind = (value: unknown, kind: string, literal: unknown): boolean =>
  kind === 'decimal'
    ? Number.isFinite(value)
    : kind === 'object'
      ? tagOf(value) === tagOf(literal)
      : kindOf(value) === kind
