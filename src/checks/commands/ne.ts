import { excerpt } from '../../core/values/excerpt.js'
import { argumentCheck } from '../check.js'
import { equalityTest } from '../equality.js'
import { operandOf } from '../operand.js'

/**
 * `{$NE: value}`: not equal to a literal, or to a `$FIELD`. A missing value passes.
 *
 * @example select([1, '1', null], { '`$NE`': 1 }) // => ['1', null]
 */
export const $NE = argumentCheck(
  '$NE',
  (other) => `other than ${excerpt(operandOf(other))}`,
  (site, other) => equalityTest(site, other, false),
)
