import { $FIELD, $OPEN, keyed, type Command, type Site, type Table } from 'structlet'
import { compile } from '../../src/core/compile.js'
import type { Compiled, Key } from '../../src/core/protocol.js'
import { isContainer } from '../../src/core/values/guards.js'
import { usedCommands } from '../../src/generate/used-commands.js'
import { builtInsOf, operationFor } from '../../src/tools/lint/tables.js'
import type { OperationName } from './workspace.js'

/** The places of the commands of a spec. Only compiling can tell one from text that looks like it. */
const placesOfCommands = (op: OperationName, spec: unknown): Set<string> => {
  const places = new Set<string>()
  const noting =
    <Args extends unknown[]>(form: (site: Site, ...args: Args) => Compiled, ...keys: Key[]) =>
    (site: Site, ...args: Args): Compiled => {
      places.add(JSON.stringify([...site.path, ...keys].map(String)))
      return form(site, ...args)
    }
  const adapt = ({ value, list, key, ...rest }: Command): Command => ({
    ...rest,
    value: value && noting(value),
    list: list && noting(list, 0),
    key: key && noting(key, `\`${rest.name}\``),
  })
  compile({ ...operationFor(op), table: builtInsOf(op), path: [], adapt }, spec)
  return places
}

/** A spec with its commands as values, and the table for those that cannot be: in text, or never written. */
export const asValues = (op: OperationName, spec: unknown): [spec: unknown, table: Table] => {
  const places = placesOfCommands(op, spec)
  const named = (text: unknown, path: string[]): Command | undefined =>
    places.has(JSON.stringify(path)) ? builtInsOf(op).find(({ name }) => `\`${name}\`` === text) : undefined
  const spell = (part: unknown, path: string[]): unknown => {
    if (!isContainer(part)) return named(part, path) ?? part
    if (Array.isArray(part)) return part.map((item, index) => spell(item, [...path, `${index}`]))
    return Object.entries(part).reduce((map, [key, item]) => {
      const command = key === '`$FIELD`' ? $FIELD : named(key, [...path, key])
      const value = spell(item, [...path, key])
      return { ...map, ...(command ? keyed(command, value) : { [key]: value }) }
    }, {})
  }
  const spelt = spell(spec, [])
  const copies = builtInsOf(op).map((command) => ({ ...command }))
  const table = usedCommands({ ...operationFor(op), table: copies, path: [], spec: spelt })
    .filter((command) => copies.includes(command) && command.name !== $OPEN.name)
    .map((copy) => builtInsOf(op)[copies.indexOf(copy)])
  return [spelt, table]
}
