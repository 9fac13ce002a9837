import { isMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { orderCondition } from '../../describe/code/conditions.js'
import { schemaOfRange } from '../../describe/keywords.js'
import { comparison } from '../comparison.js'

/**
 * `{$GTE: bound}`: at least the bound.
 *
 * @example select([1, 2, 3], keyed($GTE, 2)) // => [2, 3]
 */
export const $GTE = comparison('$GTE', 'at least', (value, bound) => value >= bound)

export const gteDescription: BuiltIn = {
  command: $GTE,
  usage: '{$GTE: bound}',
  role: 'check',
  parameters: ['value', 'spec'],
  coerces: 'argument',
  asConstraint: (bound) => (isMap(bound) ? undefined : ['$RANGE', { min: bound }]),
  jsonSchema: ([bound]) => schemaOfRange({ min: bound }),
  condition: (bound) => orderCondition('>=', bound),
}
