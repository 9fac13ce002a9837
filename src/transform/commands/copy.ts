import type { Command } from '../../core/protocol.js'

/**
 * `$COPY`: the data at this position.
 *
 * @example transform({ a: 1, b: 2 }, { a: '`$COPY`' }) // => { a: 1 }
 */
export const $COPY: Command<'$COPY'> = { name: '$COPY', value: (site) => site.op === 'transform' && ((value) => value) }
