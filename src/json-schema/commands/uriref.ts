import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../../checks/format.js'
import { isUri } from '../../checks/formats/uri.js'

/**
 * `$URIREF`: a URI, or a reference that is relative to one (RFC 3986).
 *
 * @example validate('../a.json#top', $URIREF) // => '../a.json#top'
 */
export const $URIREF = formatCheck('$URIREF', 'a URI reference', (text) =>
  isUri(/^[^/?#]*:/.test(text) ? text : `x:${text}`),
) as Command<'$URIREF', string>

export const urirefDescription: BuiltIn = {
  command: $URIREF,
  usage: '$URIREF',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', format: 'uri-reference' },
}
