import { toJSON } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import { isMap, isPlain } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `$MAP`: any plain map, but no class instance.
 *
 * @example validate({ a: 1 }, $MAP) // => { a: 1 }
 */
export const $MAP: Command<'$MAP'> = {
  name: '$MAP',
  toJSON,
  value: (site) => site.check(isPlain, (value) => ({ expected: isMap(value) ? 'map, and no instance' : 'map' })),
}

export const mapDescription: BuiltIn = {
  command: $MAP,
  usage: '$MAP',
  role: 'check',
  takes: 'map',
  isType: true,
  jsonSchema: { type: 'object' },
}
