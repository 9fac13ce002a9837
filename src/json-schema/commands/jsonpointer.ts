import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../../checks/format.js'

/**
 * `$JSONPOINTER`: a JSON pointer (RFC 6901).
 *
 * @example validate('/a~1b/0', $JSONPOINTER) // => '/a~1b/0'
 */
export const $JSONPOINTER = formatCheck(
  '$JSONPOINTER',
  'a JSON pointer',
  (text) => !/^[^/]|~(?![01])/.test(text),
) as Command<'$JSONPOINTER', string>

export const jsonpointerDescription: BuiltIn = {
  command: $JSONPOINTER,
  usage: '$JSONPOINTER',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', format: 'json-pointer' },
}
