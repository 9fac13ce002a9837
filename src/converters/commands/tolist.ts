import { toList } from '../../data/values/to-list.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { valueConverter } from '../convert.js'

/**
 * `$TOLIST`: wraps a single value in a list.
 *
 * @example transform('a', $TOLIST) // => ['a']
 */
export const $TOLIST = valueConverter('$TOLIST', toList)

export const tolistDescription: BuiltIn = {
  command: $TOLIST,
  usage: '$TOLIST',
  role: 'converter',
  gives: 'list',
  jsonSchema: (_args, { io }) => (io === 'input' ? {} : { type: 'array' }),
}
