import type { Node } from '../core/values/access.js'
import { isList, isPlain } from '../core/values/guards.js'
import { toList } from '../data/values/to-list.js'

// A form numbers its rows, as in `r[2].q` or `r.2.q`, and skips the numbers of those that were removed.

const hasGaps = (value: unknown): boolean => isList(value) && value.includes(undefined)

const isNumbered = (value: unknown): boolean =>
  isPlain(value) && Object.keys(value).length > 0 && Object.keys(value).every((key) => /^(0|[1-9]\d{0,14})$/.test(key))

/** The numbers of the rows that are there, unless the value is an ordinary list or no list at all. */
export const rowsOf = (value: unknown): string[] | undefined =>
  hasGaps(value) || isNumbered(value)
    ? Object.keys(value as Node).filter((key) => (value as Node)[key] !== undefined)
    : undefined

/** Numbered rows as they are, and a single value as a list of one. */
export const asRows = (value: unknown): unknown => (isNumbered(value) ? value : toList(value))

/** The same, as a list without gaps. */
export const asList = (value: unknown): unknown => rowsOf(value)?.map((key) => (value as Node)[key]) ?? toList(value)

/** The same, with each row at its number. */
export const asTuple = (value: unknown): unknown => (isNumbered(value) ? Object.assign([], value) : toList(value))

/** Fields that are keyed by an id, such as `qty[7]`, come in as a list with gaps. */
export const asMap = (value: unknown): unknown => (hasGaps(value) ? { ...(value as Node) } : value)
