import { defineCommand } from '../../core/define-command.js'

/**
 * `$DELETE`: nothing, so the key is left out, also when a `$MERGE` beside it has one.
 *
 * @example transform({ a: 1, b: 2 }, { '`$MERGE`': '`.`', b: '`$DELETE`' }) // => { a: 1 }
 */
export const $DELETE = defineCommand('$DELETE', { operations: ['transform'], value: () => () => undefined })
