import { isNumber, isString } from '../../core/values/guards.js'
import { refuse, wrongForm, type Refusal } from '../convert.js'
import { asTyped } from './text.js'

export const imprecise = (): Refusal => refuse('a number that can be stored exactly', 'precision')

/** Whether `number` has every digit that `mantissa` gives. */
const keepsDigits = (mantissa: string, number: number): boolean => {
  const digits = /[1-9](?:.*[1-9])?/.exec(mantissa.replace('.', ''))?.[0]
  return !digits || (digits.length <= 100 && number.toExponential(digits.length - 1).replace(/e.*|\D/g, '') === digits)
}

/** Reads plain decimal text, as `asTyped` leaves it. */
export const readDecimal = (text: string): number | Refusal => {
  const [, mantissa, exponent] = /^[+-]?(\d+(?:\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.exec(text) ?? []
  if (!mantissa) return wrongForm('number', 'Write it as 1234.5')
  const number = +text
  return keepsDigits(mantissa, number) && (exponent || Math.abs(number) < 2 ** 53) ? number : imprecise()
}

export const toNumber = (value: unknown): number | Refusal | undefined => {
  if (isNumber(value)) return value
  if (!isString(value) && typeof value !== 'bigint') return refuse('number', 'type')
  const number = Number(value)
  // Most text is written just as its number prints.
  if (Math.abs(number) < 2 ** 53 && `${number}` === value) return number
  const text = asTyped(`${value}`)
  if (!text) return
  if (text.includes(',') && /^[+-]?[\d ,.]*$/.test(text))
    return refuse('a number without a comma, which is ambiguous', 'ambiguous-number')
  // Spaces between groups of three digits have only one meaning.
  const isGrouped = text.includes(' ') && /^[+-]?\d{1,3}( \d{3}){1,5}(\.\d+)?$/.test(text)
  return readDecimal(isGrouped ? text.replaceAll(' ', '') : text)
}

export const toInteger = (value: unknown): number | Refusal | undefined => {
  const number = toNumber(value)
  if (!isNumber(number) || Number.isSafeInteger(number)) return number
  return number % 1 ? refuse('integer', 'type') : imprecise()
}
