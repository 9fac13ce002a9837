import { isNumber } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentConverter, refuse } from '../convert.js'

/** Moves the decimal point in the digits, since 1.005 * 100 is less than 100.5. */
const shift = (value: number, places: number): number => {
  const [mantissa, exponent] = value.toExponential().split('e')
  return +`${mantissa}e${+exponent + places}`
}

/**
 * `[$ROUND, digits, spec?]`: rounds to that many decimal places, with halves away from zero.
 *
 * @example transform(1.005, [$ROUND, 2]) // => 1.01
 */
export const $ROUND = argumentConverter(
  '$ROUND',
  1,
  (digits) =>
    Number.isInteger(digits) &&
    ((value) => {
      if (!isNumber(value)) return refuse('number', 'type')
      const scaled = shift(Math.abs(value), digits as number)
      return scaled < 2 ** 53 ? Math.sign(value) * shift(Math.round(scaled), -(digits as number)) + 0 : value
    }),
)

export const roundDescription: BuiltIn = {
  command: $ROUND,
  usage: '[$ROUND, digits, spec?]',
  role: 'converter',
  parameters: ['value', 'spec'],
  takes: 'number',
  gives: 'number',
  jsonSchema: { type: 'number' },
}
