import { countRange } from '../checks/bounds.js'
import { $ANY } from '../checks/commands/any.js'
import { $BIGINT } from '../checks/commands/bigint.js'
import { $BOOLEAN } from '../checks/commands/boolean.js'
import { $DECIMAL } from '../checks/commands/decimal.js'
import { $EQ } from '../checks/commands/eq.js'
import { $EXACT } from '../checks/commands/exact.js'
import { $EXISTS } from '../checks/commands/exists.js'
import { $FUNCTION } from '../checks/commands/function.js'
import { $GT } from '../checks/commands/gt.js'
import { $GTE } from '../checks/commands/gte.js'
import { $IN } from '../checks/commands/in.js'
import { $INTEGER } from '../checks/commands/integer.js'
import { $LEN } from '../checks/commands/len.js'
import { $LIST } from '../checks/commands/list.js'
import { $LT } from '../checks/commands/lt.js'
import { $LTE } from '../checks/commands/lte.js'
import { $NE } from '../checks/commands/ne.js'
import { $NIL } from '../checks/commands/nil.js'
import { $NIN } from '../checks/commands/nin.js'
import { $NULL } from '../checks/commands/null.js'
import { $NUMBER } from '../checks/commands/number.js'
import { $RANGE } from '../checks/commands/range.js'
import { $STRING } from '../checks/commands/string.js'
import { $TEXT } from '../checks/commands/text.js'
import type { Command, Site } from '../core/protocol.js'
import { isList, isNumber, isString } from '../core/values/guards.js'
import type { Bounds } from '../data/values/bounds.js'
import { isJsonScalar } from '../data/values/json-scalar.js'
import { planOf, type Inliner, type Plan } from './plan.js'
import type { Writer } from './writer.js'

/** Source text that is true when the variable `value` passes a check. */
export type Condition = (value: string, writer: Writer) => string

const ordered = (operator: string, bound: unknown): Condition | false =>
  (isNumber(bound) || isString(bound)) &&
  ((value, writer) => `(typeof ${value}==="${typeof bound}"&&${value}${operator}${writer.literal(bound)})`)

const oneOf = (options: unknown): Condition | false =>
  isList(options) &&
  options.every(isJsonScalar) &&
  ((value, writer) =>
    options.length > 8
      ? `${writer.constant(`new Set(${writer.literal(options)})`)}.has(${value})`
      : `(${options.map((option) => `${value}===${writer.literal(option)}`).join('||') || false})`)

const not = (condition: Condition | false): Condition | false =>
  condition && ((value, writer) => `!${condition(value, writer)}`)

const inRange = (bounds: unknown): Condition | false => {
  const operators: Record<string, string> = { min: '>=', gt: '>', max: '<=', lt: '<' }
  const conditions = Object.entries(bounds as Bounds).map(([name, bound]) => ordered(operators[name], bound))
  return (
    conditions.every((condition) => condition !== false) &&
    ((value, writer) => `(${conditions.map((condition) => condition(value, writer)).join('&&')})`)
  )
}

const hasLength = (bounds: unknown): Condition => {
  const [min, max] = countRange(bounds) as number[]
  return (value, writer) => {
    // A string has at least half as many code points as code units, which settles most without counting.
    const surely = `typeof ${value}==="string"&&${value}.length>=${2 * min}&&${value}.length<=${max}`
    const length = `${writer.helper('lengthOf')}(${value})`
    return `(${surely}||${length}>=${min}&&${length}<=${max})`
  }
}

const valueConditions = (): [Command, Condition][] => [
  [$STRING, (value) => `(typeof ${value}==="string"&&${value}!=="")`],
  [$TEXT, (value) => `(typeof ${value}==="string")`],
  [$NUMBER, (value) => `Number.isFinite(${value})`],
  [$INTEGER, (value) => `Number.isInteger(${value})`],
  [$DECIMAL, (value) => `(Number.isFinite(${value})&&${value}%1!==0)`],
  [$BOOLEAN, (value) => `(typeof ${value}==="boolean")`],
  [$NULL, (value) => `(${value}===null)`],
  [$NIL, (value) => `(${value}==null)`],
  [$LIST, (value) => `Array.isArray(${value})`],
  [$FUNCTION, (value) => `(typeof ${value}==="function")`],
  [$BIGINT, (value) => `(typeof ${value}==="bigint")`],
  [$ANY, () => 'true'],
]

/** Each gives nothing for an argument that is no scalar, such as a Date or a `$FIELD`. */
const argumentConditions = (): [Command, (argument: unknown) => Condition | false][] => [
  [$GT, (bound) => ordered('>', bound)],
  [$GTE, (bound) => ordered('>=', bound)],
  [$LT, (bound) => ordered('<', bound)],
  [$LTE, (bound) => ordered('<=', bound)],
  [$EQ, (other) => oneOf([other])],
  [$NE, (other) => not(oneOf([other]))],
  [$IN, oneOf],
  [$NIN, (options) => not(oneOf(options))],
  [$EXISTS, (wanted) => (value) => `(${value}${wanted ? '!==' : '==='}undefined)`],
  [$RANGE, inRange],
  [$LEN, hasLength],
]

/** Makes the plan for a check. `compileIt` compiles that check in the ordinary way, which is where its issue comes from. */
export type CheckPlanner = (
  site: Site,
  condition: Condition,
  compileIt: (site: Site) => unknown,
  inner?: Plan,
  mayBeMissing?: boolean,
) => Plan

/** The inliners of the checks that validate and select share. */
export const checkInliners = (planCheck: CheckPlanner): [Command, Inliner][] => [
  ...valueConditions().map(([command, condition]): [Command, Inliner] => [
    command,
    {
      value: (site) =>
        planCheck(site, condition, (ordinary) => command.value!(ordinary), undefined, /NIL|ANY/.test(command.name)),
    },
  ]),
  ...argumentConditions().map(([command, conditionFor]): [Command, Inliner] => [
    command,
    bothSpellings((site, argument, inner) => {
      const condition = conditionFor(argument)
      return (
        condition &&
        planCheck(
          site,
          condition,
          (ordinary) => command.key!(ordinary, argument),
          inner,
          /NE|NIN|EXISTS/.test(command.name),
        )
      )
    }),
  ]),
  [
    $EXACT,
    {
      list: (site, list) => {
        const condition = oneOf(list.slice(1))
        return condition && planCheck(site, condition, (ordinary) => $EXACT.list!(ordinary, list))
      },
    },
  ],
]

export const bothSpellings = (key: NonNullable<Inliner['key']>): Inliner => ({
  key,
  list: (site, list) => key(site, list[1], list.length > 2 ? planOf(site, list[2], 2) : undefined),
})
