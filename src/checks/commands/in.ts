import { excerpt } from '../../core/values/excerpt.js'
import { isList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { optionsCondition } from '../../describe/code/conditions.js'
import { oneOfValues } from '../../describe/keywords.js'
import { argumentCheck } from '../check.js'
import { membershipTest } from '../equality.js'

/**
 * `{$IN: [values]}`: deeply equal to one of the values.
 *
 * @example select([1, 2, 3], keyed($IN, [1, 3])) // => [1, 3]
 */
export const $IN = argumentCheck(
  '$IN',
  (options) => `one of ${excerpt(options)}`,
  (site, options) => isList(options) && membershipTest(site, options),
)

export const inDescription: BuiltIn = {
  command: $IN,
  usage: '{$IN: [values]}',
  role: 'check',
  followsData: true,
  parameters: ['value', 'spec'],
  coerces: 'options',
  argumentIs: 'allowed',
  jsonSchema: ([options]) => oneOfValues(options as unknown[]),
  condition: optionsCondition,
}
