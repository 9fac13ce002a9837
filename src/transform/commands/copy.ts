import { toJSON } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `$COPY`: the data at this position.
 *
 * @example transform({ a: 1, b: 2 }, { a: $COPY }) // => { a: 1 }
 */
export const $COPY: Command<'$COPY'> = {
  name: '$COPY',
  toJSON,
  value: (site) => site.op === 'transform' && ((value) => value),
}

export const copyDescription: BuiltIn = {
  command: $COPY,
  usage: '$COPY',
  role: 'other',
  code: { value: () => ({ pure: true, write: (value) => value }) },
}
