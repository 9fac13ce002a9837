import { commandFor } from '../../core/command-for.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `$DELETE`: nothing, so the key is left out, also when a `$MERGE` beside it has one.
 *
 * @example transform({ a: 1, b: 2 }, { '`$MERGE`': '`.`', b: '`$DELETE`' }) // => { a: 1 }
 */
export const $DELETE = commandFor('transform', '$DELETE', { value: () => () => undefined })

export const deleteDescription: BuiltIn = {
  command: $DELETE,
  usage: '$DELETE',
  role: 'other',
}
