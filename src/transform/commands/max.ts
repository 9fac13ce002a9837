import type { BuiltIn } from '../../describe/built-in.js'
import { listCommand } from '../lists.js'
import { extreme } from '../totals.js'

/**
 * `$MAX`: the greatest of a list of numbers, of strings or of dates. It skips null, and is missing for none.
 *
 * @example transform([3, null, 1], $MAX) // => 3
 */
export const $MAX = listCommand(
  '$MAX',
  extreme((item, best) => item > best),
)

export const maxDescription: BuiltIn = {
  command: $MAX,
  usage: '$MAX',
  role: 'converter',
  takes: 'list',
}
