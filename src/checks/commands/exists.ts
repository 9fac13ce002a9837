import type { BuiltIn } from '../../describe/built-in.js'
import { argumentCheck } from '../check.js'

/**
 * `{$EXISTS: true}`: the value is there, null included. With `false`, it is missing.
 *
 * @example select([{ a: null }, {}], { a: keyed($EXISTS, true) }) // => [{ a: null, $KEY: 0 }]
 */
export const $EXISTS = argumentCheck(
  '$EXISTS',
  (wanted) => (wanted ? 'present' : 'absent'),
  (_site, wanted) => typeof wanted === 'boolean' && ((value) => (value !== undefined) === wanted),
)

export const existsDescription: BuiltIn = {
  command: $EXISTS,
  usage: '{$EXISTS: true}',
  role: 'check',
  parameters: ['value', 'spec'],
  jsonSchema: ([wanted]) => (wanted ? {} : { not: {} }),
  condition: (wanted) => (value) => `(${value}${wanted ? '!==' : '==='}undefined)`,
}
