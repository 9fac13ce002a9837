import { valueSet } from '../../data/values/value-set.js'
import { listCommand } from '../lists.js'

/**
 * `$DISTINCT`: the first of each group of deeply equal items.
 *
 * @example transform([1, 2, 1], '`$DISTINCT`') // => [1, 2]
 */
export const $DISTINCT = listCommand('$DISTINCT', (items) => {
  const seen = valueSet()
  return items.filter((item) => seen.add(item))
})
