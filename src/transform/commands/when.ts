import { commandFor } from '../../core/command-for.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `$WHEN`: the current time, as ISO 8601 text.
 *
 * @example transform({}, $WHEN).length // => 24
 */
export const $WHEN = commandFor('transform', '$WHEN', { value: () => () => new Date().toISOString() })

export const whenDescription: BuiltIn = {
  command: $WHEN,
  usage: '$WHEN',
  role: 'other',
}
