import { excerpt } from '../../core/values/excerpt.js'
import { isList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { negation, optionsCondition } from '../../describe/code/conditions.js'
import { noneOfValues } from '../../describe/keywords.js'
import { argumentCheck } from '../check.js'
import { membershipTest } from '../equality.js'

/**
 * `{$NIN: [values]}`: equal to none of the values.
 *
 * @example select([1, 2, 3], keyed($NIN, [1, 3])) // => [2]
 */
export const $NIN = argumentCheck(
  '$NIN',
  (options) => `none of ${excerpt(options)}`,
  (site, options) => {
    const isMember = isList(options) && membershipTest(site, options)
    return isMember && ((value, scope) => !isMember(value, scope))
  },
)

export const ninDescription: BuiltIn = {
  command: $NIN,
  usage: '{$NIN: [values]}',
  role: 'check',
  followsData: true,
  parameters: ['value', 'spec'],
  coerces: 'otherOptions',
  argumentIs: 'refused',
  jsonSchema: ([options]) => noneOfValues(options as unknown[]),
  condition: (options) => negation(optionsCondition(options)),
}
