import { excerpt } from '../../core/values/excerpt.js'
import { isDate, isList, isMap, isString } from '../../core/values/guards.js'
import { toText } from '../../core/values/to-text.js'
import type { Bounds } from '../../data/values/bounds.js'
import { fieldPath } from '../../checks/operand.js'
import type { Messages } from './wording.js'

/** A command's argument, as a reader would write it: another field by its name, and a date without a midnight. */
export const showArgument = (argument: unknown): string => {
  const field = fieldPath(argument)
  if (isString(field)) return field.replace(/^\.+/, '')
  if (isList(argument)) return excerpt(argument.slice(0, 50).map(showArgument).join(', '))
  return isDate(argument) ? toText(argument).replace('T00:00:00.000Z', '') : excerpt(argument)
}

/** A number of bytes, in the largest unit that states it exactly. */
export const showSize = (bytes: number): string => {
  const units = { GB: 1e9, MB: 1e6, kB: 1e3, GiB: 2 ** 30, MiB: 2 ** 20, KiB: 2 ** 10 }
  const unit = Object.entries(units)
    .sort(([, a], [, b]) => b - a)
    .find(([, size]) => bytes >= size && (bytes * 10) % size === 0)
  return unit ? `${bytes / unit[1]} ${unit[0]}` : `${bytes} B`
}

export type BoundWords = Record<keyof Bounds | 'exactly', (bound: string) => string>

/** Words each bound of `n` or `{ min, max, gt, lt }`. */
export const showBounds = (argument: unknown, words: BoundWords, and: string): string =>
  isMap(argument)
    ? (['min', 'gt', 'max', 'lt'] as const)
        .flatMap((name) => (argument[name] === undefined ? [] : words[name](showArgument(argument[name]))))
        .join(and)
    : words.exactly(showArgument(argument))

/** The bound that comes last in `showBounds`, which the noun after it must agree with. */
export const lastBound = (argument: unknown): unknown => (isMap(argument) ? (argument.max ?? argument.min) : argument)

/** Adds one wording for the rules that say no more than that a value is not valid. */
export const withVagueCodes = (wording: string, messages: Messages): Messages => ({
  ...Object.fromEntries(
    'other convert custom condensed form no-key duplicate-key arithmetic $AND $OR $NOR $NOT $AT $ONE $NOF $MOD $TEST $ASYNC $AWAIT $STANDARD $JOIN'
      .split(' ')
      .map((code) => [code, wording]),
  ),
  ...messages,
})
