import type { BuiltIn } from '../../describe/built-in.js'
import { listCommand } from '../lists.js'

/**
 * `$COUNT`: the number of items that are not null.
 *
 * @example transform([1, null, 3], '`$COUNT`') // => 2
 */
export const $COUNT = listCommand('$COUNT', (items) => items.filter((item) => item != null).length)

export const countDescription: BuiltIn = {
  command: $COUNT,
  usage: '$COUNT',
  role: 'converter',
  takes: 'list',
  gives: 'number',
}
