import type { BuiltIn } from '../../describe/built-in.js'
import { readEnds } from '../conversions/ends.js'
import { ofText } from '../conversions/text.js'
import { argumentConverter } from '../convert.js'

/**
 * `[$ENSURE, {start, end}, spec?]`: adds this prefix, and this suffix, if it is absent.
 *
 * @example transform('docs/', [$ENSURE, { start: '/', end: '/' }]) // => '/docs/'
 */
export const $ENSURE = argumentConverter('$ENSURE', 1, (argument) => {
  const ends = readEnds(argument)
  return (
    ends &&
    ofText((text) => {
      const started = text.startsWith(ends.start) ? text : ends.start + text
      return started.endsWith(ends.end) ? started : started + ends.end
    })
  )
})

export const ensureDescription: BuiltIn = {
  command: $ENSURE,
  usage: '[$ENSURE, {start, end}, spec?]',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
  parameters: ['value', 'spec'],
}
