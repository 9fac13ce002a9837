import type { BuiltIn } from '../../describe/built-in.js'
import { listCommand } from '../lists.js'
import { finite, sumOf } from '../totals.js'

/**
 * `$SUM`: the sum of a list of numbers. It skips null, and is 0 for none.
 *
 * @example transform([1, null, 3], $SUM) // => 4
 */
export const $SUM = listCommand('$SUM', (items, scope) => finite(sumOf(items, scope), scope))

export const sumDescription: BuiltIn = {
  command: $SUM,
  usage: '$SUM',
  role: 'converter',
  takes: 'list',
  gives: 'number',
}
