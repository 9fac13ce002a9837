import type { BuiltIn } from '../../describe/built-in.js'
import { listCommand } from '../lists.js'

/**
 * `$REVERSE`: the items from the last to the first.
 *
 * @example transform([1, 2, 3], $REVERSE) // => [3, 2, 1]
 */
export const $REVERSE = listCommand('$REVERSE', (items) => [...items].reverse())

export const reverseDescription: BuiltIn = {
  command: $REVERSE,
  usage: '$REVERSE',
  role: 'converter',
  takes: 'list',
  gives: 'list',
}
