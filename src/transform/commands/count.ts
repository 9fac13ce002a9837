import type { BuiltIn } from '../../describe/built-in.js'
import { listCommand } from '../lists.js'

/**
 * `$COUNT`: the number of items that are not null.
 *
 * @example transform([1, null, 3], $COUNT) // => 2
 */
export const $COUNT = listCommand('$COUNT', (items) =>
  items.reduce((count: number, item) => (item == null ? count : count + 1), 0),
)

export const countDescription: BuiltIn = {
  command: $COUNT,
  usage: '$COUNT',
  role: 'converter',
  takes: 'list',
  gives: 'number',
}
