import { commandFor } from '../../core/command-for.js'

/**
 * `$BT`: a backtick.
 *
 * @example transform({}, 'a`$BT`b') // => 'a`b'
 */
export const $BT = commandFor('transform', '$BT', { value: () => () => '`' })
