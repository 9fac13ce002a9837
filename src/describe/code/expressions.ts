import { propertyName, quote } from './literal.js'
import type { Place } from './place.js'
import type { Writer } from './writer.js'

/** The first test settles nearly every case, and costs next to nothing. */
export const isMapSource = (writer: Writer, value: string): string =>
  `(${writer.compact ? '' : `${value}?.constructor===Object||`}${writer.helper('isMap')}(${value}))`

/** Reads a field of a variable that is known to hold a map or a list. */
export const fieldSource = (writer: Writer, node: string, key: string): string =>
  key in {} ? `${writer.helper('readField')}(${node},${quote(key)},true)` : `${node}[${quote(key)}]`

/** Reads a key of a variable that may hold anything. */
export const readSource = (writer: Writer, node: string, key: string): string =>
  key in []
    ? `${writer.helper('read')}(${node},${quote(key)})`
    : `(typeof ${node}==="object"?${node}?.[${quote(key)}]:undefined)`

export const assignSource = (writer: Writer, target: string, key: string, value: string): string =>
  key === '__proto__'
    ? `${writer.helper('write')}(${target},${quote(key)},${value});`
    : `${target}[${quote(key)}]=${value};`

export interface Entry {
  key: string
  /** A variable or a literal. */
  value: string
  defined?: boolean
}

const literalOfEntries = (entries: Entry[], list: boolean): string =>
  list
    ? `[${entries.map(({ value }) => value)}]`
    : `{${entries.map(({ key, value }) => `${propertyName(key)}:${value}`)}}`

/** Builds a map or a list without its missing values: in one literal when none is missing, which is far faster. */
export const writeContainer = (
  writer: Writer,
  entries: Entry[],
  list: boolean,
  addItem: (target: string, entry: Entry) => string,
): string => {
  const whole = literalOfEntries(entries, list)
  const doubtful = entries.filter(({ defined }) => !defined)
  if (!doubtful.length) return writer.let(whole)
  const output = writer.let()
  if (!writer.compact)
    writer.add(`if(${doubtful.map(({ value }) => `${value}!==undefined`).join('&&')})${output}=${whole};else`)
  writer.block('', () => {
    // What comes before the first doubt is there for sure.
    const sure = entries.indexOf(doubtful[0])
    writer.add(`${output}=${literalOfEntries(entries.slice(0, sure), list)};`)
    for (const entry of entries.slice(sure))
      writer.add(`${entry.defined ? '' : `if(${entry.value}!==undefined)`}${addItem(output, entry)}`)
  })
  return output
}

/** Follows the keys of a path from a place, and gives the place inside what it finds. */
export const followKeys = (writer: Writer, start: Place, keys: string[]): Place =>
  keys.reduce(
    (place: Place, key) => ({
      node: writer.let(readSource(writer, place.node, key)),
      up: { ...place, key: quote(key) },
    }),
    { node: start.node, up: start.up ?? start },
  )
