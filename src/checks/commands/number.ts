import { toJSON } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `$NUMBER`: a finite number.
 *
 * @example validate(1.5, $NUMBER) // => 1.5
 */
export const $NUMBER: Command<'$NUMBER'> = {
  name: '$NUMBER',
  toJSON,
  value: (site) =>
    site.check(
      (value) => Number.isFinite(value),
      () => ({ expected: 'number' }),
    ),
}

export const numberDescription: BuiltIn = {
  command: $NUMBER,
  usage: '$NUMBER',
  role: 'check',
  takes: 'number',
  isType: true,
  jsonSchema: { type: 'number' },
  condition: () => (value) => `Number.isFinite(${value})`,
}
