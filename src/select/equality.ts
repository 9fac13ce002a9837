import type { Test } from '../core/check.js'
import { useCommand } from '../core/compile.js'
import { clone } from '../core/data/clone.js'
import { guardDepth } from '../core/depth.js'
import type { Site, Step } from '../core/protocol.js'
import { read } from '../core/values/access.js'
import { equal } from '../core/values/equal.js'
import { isObject } from '../core/values/guards.js'
import { valueSet } from '../core/values/value-set.js'

/** The path in an argument of the form `{ $FIELD: path }`. */
export const fieldPath = (argument: unknown): unknown => read(argument, '`$FIELD`')

/** Tests whether a value is, or is not, deeply equal to a literal or to another field. */
export const equalityTest = (site: Site, argument: unknown, wanted: boolean): Test | false => {
  const holds = (value: unknown, other: unknown): boolean => equal(value, other) === wanted
  if (fieldPath(argument) !== undefined) return useCommand(site, '`$FIELD`', 'value', argument, [holds])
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
