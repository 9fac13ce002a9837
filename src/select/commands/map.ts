import type { Command } from '../../core/protocol.js'
import { isMap, isPlain } from '../../core/values/guards.js'

/**
 * `$MAP`: any plain map, but no class instance.
 *
 * @example validate({ a: 1 }, '`$MAP`') // => { a: 1 }
 */
export const $MAP: Command<'$MAP'> = {
  name: '$MAP',
  value: (site) =>
    site.check(isPlain, (value) =>
      isMap(value)
        ? {
            expected: 'map',
            received: 'instance',
            message: (place) => `Expected a plain map at ${place}, but found an instance.`,
          }
        : { expected: 'map' },
    ),
}
