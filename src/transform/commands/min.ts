import { listCommand } from '../lists.js'
import { extreme } from '../totals.js'

/**
 * `$MIN`: the least of a list of numbers, or of dates. It skips null, and is missing for none.
 *
 * @example transform([3, null, 1], '`$MIN`') // => 1
 */
export const $MIN = listCommand(
  '$MIN',
  extreme((item, best) => item < best),
)
