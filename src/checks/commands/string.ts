import type { Command } from '../../core/protocol.js'

/**
 * `$STRING`: a string other than `''`.
 *
 * @example validate('a', '`$STRING`') // => 'a'
 */
export const $STRING: Command<'$STRING'> = {
  name: '$STRING',
  value: (site) =>
    site.check(
      (value) => typeof value === 'string' && value !== '',
      (value) =>
        value === '' ? { code: 'empty', message: (place) => `Empty string at ${place}` } : { expected: 'string' },
    ),
}
