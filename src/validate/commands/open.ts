import { toJSON } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `{$OPEN: true or 'strip'}`: the map keeps, or drops, the keys that it does not name. Every validator has it.
 *
 * @example validate({ a: 1, z: 2 }, { a: 0, ...keyed($OPEN, 'strip') }) // => { a: 1 }
 */
export const $OPEN: Command<'$OPEN'> = {
  name: '$OPEN',
  toJSON,
  key: (site, mode, inner) => {
    site.rest ||= (mode as boolean) && ((value) => (mode === 'strip' ? undefined : value))
    return inner
  },
}

export const openDescription: BuiltIn = {
  command: $OPEN,
  usage: "{$OPEN: true or 'strip'}",
  role: 'open',
  code: {
    rest: ({ list: [, mode] }) =>
      mode ? { pure: true, write: (value) => (mode === 'strip' ? 'undefined' : value) } : undefined,
  },
}
