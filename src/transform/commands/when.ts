import { defineCommand } from '../../core/define-command.js'

/**
 * `$WHEN`: the current time, as ISO 8601 text.
 *
 * @example transform({}, '`$WHEN`').length // => 24
 */
export const $WHEN = defineCommand('$WHEN', { operations: ['transform'], value: () => () => new Date().toISOString() })
