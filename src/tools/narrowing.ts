import { isOrdered } from '../checks/bounds.js'
import { isMap } from '../core/values/guards.js'
import type { Bounds } from '../data/values/bounds.js'
import { equal } from '../data/values/equal.js'
import { defined, isWithinTypes } from '../describe/schema.js'
import { isSame } from './fingerprint.js'
import { argumentKindOf, type Outline, type Rule } from './outline.js'

/** Whether every value within the bounds `before` meets the one bound `name` of a later spec. */
const meetsBound = (before: Bounds, name: string, bound: number): boolean => {
  const { min, gt, max, lt } = before
  if (!Object.values(before).every((each) => isOrdered(each, bound))) return false
  if (name === 'min' || name === 'gt') return gt! >= bound || (name === 'min' ? min! >= bound : min! > bound)
  return lt! <= bound || (name === 'max' ? max! <= bound : max! < bound)
}

const boundsOf = (argument: unknown): Bounds =>
  (isMap(argument) ? defined(argument) : { min: argument, max: argument }) as Bounds

/** Whether a value that passed the checks `before` is sure to pass `rule`. */
const isImplied = ([name, argument, history]: Rule, before: Rule[]): boolean => {
  const earlier = before.filter((other) => other[0] === name && isSame(other[2], history)).map(([, each]) => each)
  if (earlier.some((each) => isSame(each, argument))) return true
  const kind = argumentKindOf(name)
  if (kind === 'bounds') {
    return Object.entries(boundsOf(argument)).every(([bound, limit]) =>
      earlier.some((each) => meetsBound(boundsOf(each), bound, limit)),
    )
  }
  const isAmong = (values: unknown, options: unknown): boolean =>
    (values as unknown[]).every((value) => (options as unknown[]).some((option) => equal(option, value)))
  if (kind === 'allowed') return earlier.some((each) => isAmong(each, argument))
  return kind === 'refused' && earlier.some((each) => isAmong(argument, each))
}

/** Whether a position lets any value through. */
export const isFree = (outline: Outline | boolean): boolean =>
  typeof outline === 'object'
    ? !outline.types.length && !outline.rules.length && !outline.alternatives.length && !outline.conversions.length
    : outline

const wholeOf = ({ part }: Outline): unknown => [part.spec, part.defs.map(({ spec }) => spec)]

/** Whether `after` may refuse a value other than null that `before` passed, leaving their children and alternatives aside. */
export const narrows = (before: Outline, after: Outline): boolean => {
  if (isFree(after) || (before.types.join() === 'null' && !before.conversions.length)) return false
  if (before.isOpaque || after.isOpaque) return !isSame(wholeOf(before), wholeOf(after))
  return (
    (!!(before.needsContext || after.needsContext) && !isSame(before.presence, after.presence)) ||
    !isSame(before.conversions, after.conversions) ||
    (after.types.length > 0 &&
      !(before.types.length > 0 && before.types.every((type) => isWithinTypes(type, after.types)))) ||
    !after.rules.every((rule) => isImplied(rule, before.rules)) ||
    (before.others !== false && after.others === false)
  )
}
