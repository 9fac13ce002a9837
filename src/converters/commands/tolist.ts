import { toList } from '../../data/values/to-list.js'
import { valueConverter } from '../convert.js'

/**
 * `$TOLIST`: wraps a single value in a list.
 *
 * @example transform('a', '`$TOLIST`') // => ['a']
 */
export const $TOLIST = valueConverter('$TOLIST', toList)
