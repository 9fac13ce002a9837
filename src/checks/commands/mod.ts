import { isList, isNumber, tagOf } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentCheck } from '../check.js'

/**
 * `{$MOD: [divisor, remainder]}`: a number that leaves this remainder. A third item, `'loose'`, reads other scalars as JavaScript's `%` does.
 *
 * @example select([3, 4, 7], keyed($MOD, [4, 3])) // => [3, 7]
 */
export const $MOD = argumentCheck(
  '$MOD',
  ([divisor, remainder]: number[]) => `${remainder} modulo ${divisor}`,
  (_site, argument) => {
    const [divisor, remainder, mode] = isList(argument) ? argument : []
    return (
      isNumber(divisor) &&
      divisor !== 0 &&
      isNumber(remainder) &&
      (mode ?? 'loose') === 'loose' &&
      ((value) =>
        (mode ? /Number|String|Boolean|Null|Date/.test(tagOf(value)) : isNumber(value)) &&
        (value as number) % divisor === remainder)
    )
  },
)

export const modDescription: BuiltIn = {
  command: $MOD,
  usage: '{$MOD: [divisor, remainder]}',
  role: 'check',
  parameters: ['value', 'spec'],
  coerces: 'number',
}
