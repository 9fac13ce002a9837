import { isMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { orderCondition } from '../../describe/code/conditions.js'
import { schemaOfRange } from '../../describe/keywords.js'
import { comparison } from '../comparison.js'

/**
 * `{$LT: bound}`: less than the bound.
 *
 * @example select([1, 2, null], keyed($LT, 2)) // => [1]
 */
export const $LT = comparison('$LT', 'less than', (value, bound) => value < bound)

export const ltDescription: BuiltIn = {
  command: $LT,
  usage: '{$LT: bound}',
  role: 'check',
  parameters: ['value', 'spec'],
  coerces: 'argument',
  asConstraint: (bound) => (isMap(bound) ? undefined : ['$RANGE', { lt: bound }]),
  jsonSchema: ([bound]) => schemaOfRange({ lt: bound }),
  condition: (bound) => orderCondition('<', bound),
}
