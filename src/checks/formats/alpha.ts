import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../format.js'

/**
 * `$ALPHA`: one or more letters of any script, with their combining marks.
 *
 * @example validate('Müller', $ALPHA) // => 'Müller'
 */
export const $ALPHA = formatCheck('$ALPHA', 'letters', (text) => /^\p{L}/u.test(text) && !/[^\p{L}\p{M}]/u.test(text))

export const alphaDescription: BuiltIn = {
  command: $ALPHA,
  usage: '$ALPHA',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', pattern: '^\\p{L}[\\p{L}\\p{M}]*$' },
}
