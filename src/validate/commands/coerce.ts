import { hasArguments } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { exportInner } from '../../describe/exporter.js'
import { coercingSite } from '../coercing-site.js'

/**
 * `[$COERCE, spec]`: throughout `spec`, converts text to the type that is asked for, and wraps a single value where a list is.
 *
 * @example validate({ page: '2', tag: 'a' }, [$COERCE, { page: 1, tag: [$CHILD, $STRING] }]) // => { page: 2, tag: ['a'] }
 */
export const $COERCE: Command<'$COERCE'> = {
  name: '$COERCE',
  toJSON,
  list: (site, list) =>
    site.op === 'validate' &&
    hasArguments(list, 1) &&
    site.compile(site.coerce ? site : coercingSite(site), list[1], 1),
}

export const coerceDescription: BuiltIn = {
  command: $COERCE,
  usage: '[$COERCE, spec]',
  role: 'context',
  parameters: ['spec'],
  exportList: (exporter, part) => {
    if (exporter.io === 'output') return { ...exportInner(exporter, part), changes: true }
    // A value of the type that it converts to passes as it is.
    return exporter.mayNarrow()
      ? exportInner(exporter, part)
      : { schema: exporter.giveUp(part, 'the input of $COERCE in a condition'), changes: true }
  },
}
