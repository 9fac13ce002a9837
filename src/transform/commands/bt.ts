import { commandFor } from '../../core/command-for.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `$BT`: a backtick.
 *
 * @example transform({}, 'a`$BT`b') // => 'a`b'
 */
export const $BT = commandFor('transform', '$BT', { value: () => () => '`' })

export const btDescription: BuiltIn = {
  command: $BT,
  usage: '$BT',
  role: 'other',
}
