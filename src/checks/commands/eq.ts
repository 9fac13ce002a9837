import { excerpt } from '../../core/values/excerpt.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { optionsCondition } from '../../describe/code/conditions.js'
import { oneOfValues } from '../../describe/keywords.js'
import { argumentCheck } from '../check.js'
import { equalityTest } from '../equality.js'
import { fieldPath, operandOf } from '../operand.js'

/**
 * `{$EQ: value}`: deeply and strictly equal to a literal, or to a `$FIELD`.
 *
 * @example select([{ a: 1 }, { a: 1, b: 2 }], keyed($EQ, { a: 1 })) // => [{ a: 1, $KEY: 0 }]
 */
export const $EQ = argumentCheck(
  '$EQ',
  (other) => `equal to ${excerpt(operandOf(other))}`,
  (site, other) => equalityTest(site, other, true),
)

export const eqDescription: BuiltIn = {
  command: $EQ,
  usage: '{$EQ: value}',
  role: 'check',
  parameters: ['value', 'spec'],
  coerces: 'argument',
  passesIfSame: true,
  jsonSchema: ([other]) => (fieldPath(other) === undefined ? oneOfValues([other]) : undefined),
  condition: (other) => optionsCondition([other]),
}
