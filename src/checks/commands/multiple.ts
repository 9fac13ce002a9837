import { failSpec } from '../../core/errors.js'
import { isNumber } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentCheck } from '../check.js'

const isBigInt = (value: unknown): value is bigint => typeof value === 'bigint'

/** The digits that a number prints as, and the power of ten that scales them. */
const decimalOf = (value: number | bigint): [digits: bigint, exponent: number] => {
  if (isBigInt(value)) return [value, 0]
  const [mantissa, exponent] = value.toExponential().split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return [BigInt(whole + fraction), +exponent - fraction.length]
}

/**
 * `[$MULTIPLE, n, spec?]`: a multiple of `n`, in decimal arithmetic, so 2.22 is a multiple of 0.01. The value may be a BigInt, and must be one if `n` is.
 *
 * @example validate(2.22, [$MULTIPLE, 0.01]) // => 2.22
 */
export const $MULTIPLE = argumentCheck(
  '$MULTIPLE',
  (unit) => `a multiple of ${unit}`,
  (site, unit) => {
    if (!(isNumber(unit) || isBigInt(unit)) || unit <= 0) return failSpec(site, 'Give $MULTIPLE a positive number')
    const [unitDigits, unitExponent] = decimalOf(unit)
    return (value) => {
      if (!isBigInt(value) && !(isNumber(value) && isNumber(unit))) return false
      const [digits, exponent] = decimalOf(value)
      const scale = 10n ** BigInt(Math.abs(exponent - unitExponent))
      return !(exponent > unitExponent ? (digits * scale) % unitDigits : digits % (unitDigits * scale))
    }
  },
)

export const multipleDescription: BuiltIn = {
  command: $MULTIPLE,
  usage: '[$MULTIPLE, n, spec?]',
  role: 'check',
  parameters: ['value', 'spec'],
  takes: 'number',
  coerces: 'argument',
  jsonSchema: ([unit]) => (isNumber(unit) ? { type: 'number', multipleOf: unit } : undefined),
}
