import { isMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { orderCondition } from '../../describe/code/conditions.js'
import { schemaOfRange } from '../../describe/keywords.js'
import { comparison } from '../comparison.js'

/**
 * `{$LTE: bound}`: at most the bound.
 *
 * @example select(['a', 'b', 'c'], keyed($LTE, 'b')) // => ['a', 'b']
 */
export const $LTE = comparison('$LTE', 'at most', (value, bound) => value <= bound)

export const lteDescription: BuiltIn = {
  command: $LTE,
  usage: '{$LTE: bound}',
  role: 'check',
  parameters: ['value', 'spec'],
  coerces: 'argument',
  asConstraint: (bound) => (isMap(bound) ? undefined : ['$RANGE', { max: bound }]),
  jsonSchema: ([bound]) => schemaOfRange({ max: bound }),
  condition: (bound) => orderCondition('<=', bound),
}
