import type { BuiltIn } from '../../describe/built-in.js'
import { readEnds } from '../conversions/ends.js'
import { ofText } from '../conversions/text.js'
import { argumentConverter } from '../convert.js'

/**
 * `[$TRIMCHARS, {start, end}, spec?]`: removes any of these characters from the start, and from the end.
 *
 * @example transform('--a-b/', [$TRIMCHARS, { start: '-', end: '/-' }]) // => 'a-b'
 */
export const $TRIMCHARS = argumentConverter('$TRIMCHARS', 1, (argument) => {
  const ends = readEnds(argument)
  if (!ends) return
  const [leading, trailing] = [new Set(ends.start), new Set(ends.end)]
  return ofText((text) => {
    const characters = [...text]
    const first = characters.findIndex((character) => !leading.has(character))
    const last = characters.findLastIndex((character) => !trailing.has(character))
    return first < 0 ? '' : characters.slice(first, last + 1).join('')
  })
})

export const trimcharsDescription: BuiltIn = {
  command: $TRIMCHARS,
  usage: '[$TRIMCHARS, {start, end}, spec?]',
  role: 'converter',
  takes: 'string',
  gives: 'string',
  jsonSchema: { type: 'string' },
  parameters: ['value', 'spec'],
}
