import type { BuiltIn } from '../../describe/built-in.js'
import { countRange, describeBounds } from '../bounds.js'
import { argumentCheck } from '../check.js'
import { lengthAsTyped, lengthOf } from '../length-of.js'

/**
 * `[$LEN, n or {min, max}, spec?]`: the number of a string's code points, a list's items or a map's keys.
 *
 * @example validate('😀', [$LEN, { max: 1 }, $STRING]) // => '😀'
 */
export const $LEN = argumentCheck(
  '$LEN',
  (bounds) => `of length ${describeBounds(bounds)}`,
  (site, bounds) => {
    const range = countRange(bounds)
    if (!range) return
    const [min, max] = range
    return (value) => {
      const length = site.coerce ? lengthAsTyped(value) : lengthOf(value)
      return length >= min && length <= max
    }
  },
)

export const lenDescription: BuiltIn = {
  command: $LEN,
  usage: '[$LEN, n or {min, max}, spec?]',
  role: 'check',
  parameters: ['value', 'spec'],
  argumentIs: 'bounds',
  jsonSchema: ([bounds]) => {
    const [min, max] = countRange(bounds) as number[]
    const keywords = ['Length', 'Items', 'Properties'].flatMap((unit) => [
      ...(min ? [[`min${unit}`, min]] : []),
      ...(max < Infinity ? [[`max${unit}`, max]] : []),
    ])
    return { type: ['string', 'array', 'object'], ...Object.fromEntries(keywords) }
  },
  condition: (bounds, site) => (value, writer) => {
    const [min, max] = countRange(bounds) as number[]
    // A string has at least half as many code points as code units, which settles most without counting.
    const surely = `typeof ${value}==="string"&&${value}.length>=${2 * min}&&${value}.length<=${max}`
    const length = `${writer.shared(site.coerce ? lengthAsTyped : lengthOf)}(${value})`
    const exactly = `${length}>=${min}${max < Infinity ? `&&${length}<=${max}` : ''}`
    return writer.compact || site.coerce ? `(${exactly})` : `(${surely}||${exactly})`
  },
}
