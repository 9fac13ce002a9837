import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../../checks/format.js'
import { toPattern } from '../../checks/pattern.js'

/**
 * `$REGEX`: the source of a JavaScript regular expression. It is never run.
 *
 * @example validate('^a+$', $REGEX) // => '^a+$'
 */
export const $REGEX = formatCheck('$REGEX', 'a regular expression', (text) => !!toPattern(text)) as Command<
  '$REGEX',
  string
>

export const regexDescription: BuiltIn = {
  command: $REGEX,
  usage: '$REGEX',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', format: 'regex' },
}
