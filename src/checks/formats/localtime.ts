import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../format.js'

/**
 * `$LOCALTIME`: `hh:mm`, with optional seconds and a fraction and no zone, as a time input sends it.
 *
 * @example validate('09:30', $LOCALTIME) // => '09:30'
 */
export const $LOCALTIME = formatCheck(
  '$LOCALTIME',
  'a time of day',
  (text) => /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?$/.test(text),
  () => ({ hint: 'Write it as 09:30' }),
)

export const localtimeDescription: BuiltIn = {
  command: $LOCALTIME,
  usage: '$LOCALTIME',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', pattern: '^(?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:\\.[0-9]+)?)?$' },
}
