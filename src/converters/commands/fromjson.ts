import type { BuiltIn } from '../../describe/built-in.js'
import { readDecimal } from '../conversions/number.js'
import { ofText } from '../conversions/text.js'
import { Refusal, refuse, valueConverter } from '../convert.js'

const parse = (text: string): unknown => {
  let value
  try {
    value = JSON.parse(text)
  } catch {
    return refuse('JSON text')
  }
  // `JSON.parse` would round a long id, and make 1e999 infinite.
  for (const [token] of text.replace(/\\./g, '').matchAll(/"[^"]*"|\d[\d.e+-]*/gi)) {
    const number = Math.abs(+token) >= 2 ** 53 && readDecimal(token)
    if (number instanceof Refusal) return number
  }
  return value
}

/**
 * `$FROMJSON`: the value that JSON text stands for. It refuses an integer past 2^53.
 *
 * @example transform('{"a":[1]}', '`$FROMJSON`') // => { a: [1] }
 */
export const $FROMJSON = valueConverter('$FROMJSON', (value) => ofText(parse)(value))

export const fromjsonDescription: BuiltIn = {
  command: $FROMJSON,
  usage: '$FROMJSON',
  role: 'converter',
  takes: 'string',
  jsonSchema: (_args, { io }) => (io === 'output' ? {} : undefined),
}
