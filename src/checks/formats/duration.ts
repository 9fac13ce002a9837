import type { BuiltIn } from '../../describe/built-in.js'
import { formatCheck } from '../format.js'

/**
 * `$DURATION`: an ISO 8601 duration in whole numbers, such as `P1DT12H` or `P2W`.
 *
 * @example validate('PT90M', $DURATION) // => 'PT90M'
 */
export const $DURATION = formatCheck(
  '$DURATION',
  'an ISO duration',
  (text) => /^P(?:\d+W|(?=[\dT])(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=\d)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?)$/.test(text),
  () => ({ hint: 'Write it as P1DT12H' }),
)

export const durationDescription: BuiltIn = {
  command: $DURATION,
  usage: '$DURATION',
  role: 'check',
  takes: 'string',
  jsonSchema: { type: 'string', format: 'duration' },
}
