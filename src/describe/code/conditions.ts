import { isList, isNumber, isString } from '../../core/values/guards.js'
import { isJsonScalar } from '../../data/values/json-scalar.js'
import type { Condition } from './plan.js'

export const orderCondition = (operator: string, bound: unknown): Condition | false =>
  // Text that starts with a digit may be the bound of a Date.
  (isNumber(bound) || (isString(bound) && !/^\d/.test(bound))) &&
  ((value, writer) => `(typeof ${value}==="${typeof bound}"&&${value}${operator}${writer.literal(bound)})`)

export const optionsCondition = (options: unknown): Condition | false =>
  isList(options) &&
  options.every(isJsonScalar) &&
  ((value, writer) =>
    options.length > 8
      ? `${writer.constant(`new Set(${writer.literal(options)})`)}.has(${value})`
      : `(${options.map((option) => `${value}===${writer.literal(option)}`).join('||') || false})`)

export const negation = (condition: Condition | false): Condition | false =>
  condition && ((value, writer) => `!${condition(value, writer)}`)

/** A call of the function that the ordinary format uses. */
export const textCondition =
  (test: (text: string) => boolean): Condition =>
  (value, writer) =>
    `(typeof ${value}==="string"&&${writer.shared(test)}(${value}))`
