import { excerpt } from '../../core/values/excerpt.js'
import { argumentCheck } from '../check.js'
import { equalityTest } from '../equality.js'
import { operandOf } from '../operand.js'

/**
 * `{$EQ: value}`: deeply and strictly equal to a literal, or to a `$FIELD`.
 *
 * @example select([{ a: 1 }, { a: 1, b: 2 }], { '`$EQ`': { a: 1 } }) // => [{ a: 1, $KEY: 0 }]
 */
export const $EQ = argumentCheck(
  '$EQ',
  (other) => `equal to ${excerpt(operandOf(other))}`,
  (site, other) => equalityTest(site, other, true),
)
