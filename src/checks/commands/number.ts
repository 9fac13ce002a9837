import type { Command } from '../../core/protocol.js'

/**
 * `$NUMBER`: a finite number.
 *
 * @example validate(1.5, '`$NUMBER`') // => 1.5
 */
export const $NUMBER: Command<'$NUMBER'> = {
  name: '$NUMBER',
  value: (site) =>
    site.check(
      (value) => Number.isFinite(value),
      () => ({ expected: 'number' }),
    ),
}
