import { guardDepth } from '../core/depth.js'
import type { Compiled, Site, Step } from '../core/protocol.js'
import { isObject, type PlainMap } from '../core/values/guards.js'
import { clone } from '../data/clone.js'
import { equal } from '../data/values/equal.js'
import { valueSet } from '../data/values/value-set.js'
import { fieldPath, findFieldReader } from './operand.js'

/** Tests whether a value is, or is not, deeply equal to a literal or to another field. */
export const equalityTest = (site: Site, argument: unknown, wanted: boolean): Compiled => {
  const holds = (value: unknown, other: unknown): boolean => equal(value, other) === wanted
  if (fieldPath(argument) !== undefined)
    return findFieldReader(site, argument).compileComparison(site, argument as PlainMap, { holds })
  const literal = clone(argument)
  return argument !== undefined && ((value) => holds(value, literal))
}

/** Tests in constant time whether a value is deeply equal to one of `options`. */
export const membershipTest = (site: Site, options: unknown[]): Step => {
  const set = valueSet()
  for (const option of options) set.add(option)
  const test: Step = (value) => set.has(value)
  return options.some(isObject) ? guardDepth(site, test) : test
}
