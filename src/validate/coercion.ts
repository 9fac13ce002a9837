import { toBoolean } from '../converters/conversions/boolean.js'
import { toDate } from '../converters/conversions/date.js'
import { toInteger, toNumber } from '../converters/conversions/number.js'
import { asTyped } from '../converters/conversions/text.js'
import { Refusal, refuse, type Conversion } from '../converters/convert.js'
import { isBlank, isDate, isString } from '../core/values/guards.js'
import type { Bounds } from '../data/values/bounds.js'
import type { Coercion } from '../describe/layout.js'

export const toBigInt: Conversion = (value) => {
  const text = asTyped(value as string)
  // The bound keeps the conversion, which is quadratic, short.
  return /^[+-]?\d{1,1000}$/.test(text) ? BigInt(text) : text ? refuse('bigint', 'type') : undefined
}

export const toMissing: Conversion = (value) => (isBlank(value) ? undefined : value)

const BY_TYPE: Partial<Record<Coercion, Conversion>> = {
  number: toNumber,
  decimal: toNumber,
  integer: toInteger,
  bigint: toBigInt,
  boolean: toBoolean,
  date: toDate,
  missing: toMissing,
}

/** How text becomes a value like `sample`, if that is no text itself. */
export const conversionLike = (sample: unknown): Conversion | undefined =>
  isDate(sample) ? toDate : BY_TYPE[typeof sample as Coercion]

const isSame = (left: unknown, right: unknown): boolean =>
  isDate(left) && isDate(right) ? +left === +right : left === right

/**
 * `$EXACT` and `$IN` may list several types, so text becomes the option that it spells, if any.
 * With `orAlike` it may also become another value of their type, unless text is among them.
 */
const toOption = (options: unknown[], orAlike?: boolean): Conversion | undefined => {
  const conversions = [...new Set(options.map(conversionLike))].filter((conversion) => conversion !== undefined)
  if (!conversions.length) return
  return (value) =>
    options.includes(value)
      ? value
      : (conversions
          .map((conversion) => conversion(value))
          .find((result) =>
            orAlike && !options.some(isString)
              ? !(result instanceof Refusal)
              : options.some((option) => isSame(option, result)),
          ) ?? toMissing(value))
}

/** How text becomes what a command asks for. `args` are the command's arguments. */
export const conversionFor = (coercion: Coercion | undefined, args: unknown[]): Conversion | undefined => {
  if (coercion === 'argument') return conversionLike(args[0])
  if (coercion === 'bounds')
    return conversionLike(Object.values(args[0] as Bounds).find((bound) => bound !== undefined))
  if (coercion === 'options' || coercion === 'otherOptions')
    return toOption(args[0] as unknown[], coercion !== 'options')
  if (coercion === 'arguments') return toOption(args)
  return BY_TYPE[coercion!]
}
