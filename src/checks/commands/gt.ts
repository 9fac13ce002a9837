import { isMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { orderCondition } from '../../describe/code/conditions.js'
import { schemaOfRange } from '../../describe/keywords.js'
import { comparison } from '../comparison.js'

/**
 * `{$GT: bound}`: greater than a number, a string or a date of the same type.
 *
 * @example select([1, 2, '3'], keyed($GT, 1)) // => [2]
 */
export const $GT = comparison('$GT', 'greater than', (value, bound) => value > bound)

export const gtDescription: BuiltIn = {
  command: $GT,
  usage: '{$GT: bound}',
  role: 'check',
  parameters: ['value', 'spec'],
  coerces: 'argument',
  asConstraint: (bound) => (isMap(bound) ? undefined : ['$RANGE', { gt: bound }]),
  jsonSchema: ([bound]) => schemaOfRange({ gt: bound }),
  condition: (bound) => orderCondition('>', bound),
}
