import { valueSet } from '../../data/values/value-set.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { listCommand } from '../lists.js'

/**
 * `$DISTINCT`: the first of each group of deeply equal items.
 *
 * @example transform([1, 2, 1], $DISTINCT) // => [1, 2]
 */
export const $DISTINCT = listCommand('$DISTINCT', (items) => {
  const seen = valueSet()
  return items.filter((item) => seen.add(item))
})

export const distinctDescription: BuiltIn = {
  command: $DISTINCT,
  usage: '$DISTINCT',
  role: 'converter',
  takes: 'list',
  gives: 'list',
}
