import type { Command } from '../../core/protocol.js'
import { isMap, isPlain } from '../../core/values/guards.js'

/**
 * `$MAP`: any plain map, but no class instance.
 *
 * @example validate({ a: 1 }, '`$MAP`') // => { a: 1 }
 */
export const $MAP: Command<'$MAP'> = {
  name: '$MAP',
  value: (site) => site.check(isPlain, (value) => ({ expected: isMap(value) ? 'map, and no instance' : 'map' })),
}
