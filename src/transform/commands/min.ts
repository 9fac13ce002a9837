import type { BuiltIn } from '../../describe/built-in.js'
import { listCommand } from '../lists.js'
import { extreme } from '../totals.js'

/**
 * `$MIN`: the least of a list of numbers, of strings or of dates. It skips null, and is missing for none.
 *
 * @example transform([3, null, 1], $MIN) // => 1
 */
export const $MIN = listCommand(
  '$MIN',
  extreme((item, best) => item < best),
)

export const minDescription: BuiltIn = {
  command: $MIN,
  usage: '$MIN',
  role: 'converter',
  takes: 'list',
}
