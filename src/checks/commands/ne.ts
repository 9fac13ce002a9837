import { excerpt } from '../../core/values/excerpt.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { negation, optionsCondition } from '../../describe/code/conditions.js'
import { noneOfValues } from '../../describe/keywords.js'
import { argumentCheck } from '../check.js'
import { equalityTest } from '../equality.js'
import { fieldPath, operandOf } from '../operand.js'

/**
 * `{$NE: value}`: not equal to a literal, or to a `$FIELD`. A missing value passes.
 *
 * @example select([1, '1', null], keyed($NE, 1)) // => ['1', null]
 */
export const $NE = argumentCheck(
  '$NE',
  (other) => `other than ${excerpt(operandOf(other))}`,
  (site, other) => equalityTest(site, other, false),
)

export const neDescription: BuiltIn = {
  command: $NE,
  usage: '{$NE: value}',
  role: 'check',
  parameters: ['value', 'spec'],
  coerces: 'argument',
  jsonSchema: ([other]) => (fieldPath(other) === undefined ? noneOfValues([other]) : undefined),
  condition: (other) => negation(optionsCondition([other])),
}
