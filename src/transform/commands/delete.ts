import { commandFor } from '../../core/command-for.js'

/**
 * `$DELETE`: nothing, so the key is left out, also when a `$MERGE` beside it has one.
 *
 * @example transform({ a: 1, b: 2 }, { '`$MERGE`': '`.`', b: '`$DELETE`' }) // => { a: 1 }
 */
export const $DELETE = commandFor('transform', '$DELETE', { value: () => () => undefined })
