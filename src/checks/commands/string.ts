import { toJSON } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `$STRING`: a string other than `''`.
 *
 * @example validate('a', $STRING) // => 'a'
 */
export const $STRING: Command<'$STRING'> = {
  name: '$STRING',
  toJSON,
  value: (site) =>
    site.check(
      (value) => typeof value === 'string' && value !== '',
      (value) =>
        value === '' ? { code: 'empty', message: (place) => `Empty string at ${place}` } : { expected: 'string' },
    ),
}

export const stringDescription: BuiltIn = {
  command: $STRING,
  usage: '$STRING',
  role: 'check',
  takes: 'string',
  isType: true,
  asConstraint: () => ['$LEN', { min: 1 }],
  jsonSchema: { type: 'string', minLength: 1 },
  condition: () => (value) => `(typeof ${value}==="string"&&${value}!=="")`,
}
