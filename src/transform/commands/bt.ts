import { defineCommand } from '../../core/define-command.js'

/**
 * `$BT`: a backtick.
 *
 * @example transform({}, 'a`$BT`b') // => 'a`b'
 */
export const $BT = defineCommand('$BT', { operations: ['transform'], value: () => () => '`' })
