import { toJSON } from './compile.js'
import type { Command } from './protocol.js'

/** A map with one command as its key. The second key is for the type checker only. */
export type Keyed<Entry extends Command, Argument> = { readonly [K in `\`${Entry['name']}\``]: Argument } & {
  readonly [K in `\`${Entry['name']}~\``]?: Entry
}

/**
 * A map with a command as its one key, and no need of a table. Spread it to put it beside fields.
 *
 * @example validator({ id: 0, ...keyed($CHILD, $STRING) })({ a: 'x' }) // => { value: { id: 0, a: 'x' } }
 */
/* @__NO_SIDE_EFFECTS__ */
export const keyed = <Entry extends Command, const Argument>(
  command: Entry,
  argument: Argument,
): Keyed<Entry, Argument> => {
  const key = toJSON.call(command)
  // A symbol survives a spread, and stays out of JSON.
  return { [key]: argument, [Symbol.for(key)]: command } as never
}
