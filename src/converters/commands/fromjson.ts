import type { BuiltIn } from '../../describe/built-in.js'
import { findJsonFault } from '../conversions/json-fault.js'
import { readDecimal } from '../conversions/number.js'
import { ofText } from '../conversions/text.js'
import { Refusal, valueConverter } from '../convert.js'

const parse = (given: string): unknown => {
  // A byte-order mark is no part of the text.
  const text = given.replace(/^\ufeff/, '')
  let value
  try {
    value = JSON.parse(text)
  } catch {
    const position = findJsonFault(text)
    const lines = text.slice(0, position).split('\n')
    const hint = `It goes wrong at position ${position} (line ${lines.length}, column ${lines.at(-1)!.length + 1})`
    return new Refusal({ expected: 'JSON text', hint })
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
 * @example transform('{"a":[1]}', $FROMJSON) // => { a: [1] }
 */
export const $FROMJSON = valueConverter('$FROMJSON', (value) => ofText(parse)(value))

export const fromjsonDescription: BuiltIn = {
  command: $FROMJSON,
  usage: '$FROMJSON',
  role: 'converter',
  reports: ['precision'],
  takes: 'string',
  jsonSchema: (_args, { io }) => (io === 'output' ? {} : undefined),
}
