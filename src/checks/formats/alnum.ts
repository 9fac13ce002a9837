import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../format.js'

/**
 * `$ALNUM`: one or more letters or decimal digits of any script.
 *
 * @example validate('東京23', $ALNUM) // => '東京23'
 */
export const $ALNUM = formatCheck(
  '$ALNUM',
  'letters and digits',
  (text) => /^[\p{L}\p{Nd}]/u.test(text) && !/[^\p{L}\p{M}\p{Nd}]/u.test(text),
)

export const alnumDescription: BuiltIn = {
  command: $ALNUM,
  usage: '$ALNUM',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', pattern: '^[\\p{L}\\p{Nd}][\\p{L}\\p{M}\\p{Nd}]*$' },
}
