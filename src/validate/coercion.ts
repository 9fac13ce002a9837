import { toBoolean } from '../converters/conversions/boolean.js'
import { toDate } from '../converters/conversions/date.js'
import { toInteger, toNumber } from '../converters/conversions/number.js'
import { asTyped } from '../converters/conversions/text.js'
import { refuse, type Conversion } from '../converters/convert.js'
import { isBlank, isDate, isList } from '../core/values/guards.js'

const toBigInt: Conversion = (value) => {
  const text = asTyped(value as string)
  // The bound keeps the conversion, which is quadratic, short.
  return /^[+-]?\d{1,1000}$/.test(text) ? BigInt(text) : text ? refuse('bigint', 'type') : undefined
}

const toMissing: Conversion = (value) => (isBlank(value) ? undefined : value)

/** How text becomes a value like `sample`, if that is no text itself. */
export const conversionLike = (sample: unknown): Conversion | undefined => {
  if (typeof sample === 'number') return toNumber
  if (typeof sample === 'boolean') return toBoolean
  return isDate(sample) ? toDate : undefined
}

const isSame = (left: unknown, right: unknown): boolean =>
  isDate(left) && isDate(right) ? +left === +right : left === right

/** `$EXACT` and `$IN` may list several types, so text becomes the option that it spells, if any. */
const toOption = (options: unknown[]): Conversion | undefined => {
  const conversions = [...new Set(options.map(conversionLike))].filter((conversion) => conversion !== undefined)
  if (!conversions.length) return
  return (value) =>
    options.includes(value)
      ? value
      : (conversions
          .map((conversion) => conversion(value))
          .find((result) => options.some((option) => isSame(option, result))) ?? toMissing(value))
}

/** How text becomes what a command asks for. `args` are the command's arguments. */
export const conversionFor = (name: string, args: unknown[]): Conversion | undefined => {
  if (/^\$(NUMBER|DECIMAL|MULTIPLE|MOD|ROUND|CLAMP)$/.test(name)) return toNumber
  if (/^\$(GTE?|LTE?|EQ|NE)$/.test(name)) return conversionLike(args[0])
  if (name === '$RANGE') return conversionLike(Object.values(args[0] ?? {}).find((bound) => bound !== undefined))
  if (name === '$IN' && isList(args[0])) return toOption(args[0])
  if (name === '$EXACT') return toOption(args)
  return { $INTEGER: toInteger, $BOOLEAN: toBoolean, $DATE: toDate, $BIGINT: toBigInt, $NIL: toMissing }[name]
}
