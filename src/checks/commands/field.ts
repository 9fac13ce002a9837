import { defineCommand } from '../../core/define-command.js'
import { guardDepth } from '../../core/depth.js'
import { countDots, splitPath } from '../../core/path.js'
import type { Step } from '../../core/protocol.js'
import { climb } from '../../core/scope.js'
import { readKeys } from '../../core/values/access.js'
import { isList, isString } from '../../core/values/guards.js'
import { isOrdered } from '../bounds.js'
import { fieldPath } from '../equality.js'

type Relation = (value: unknown, other: unknown) => boolean

/** A validator has already cleaned the fields before this one, and those are the values to compare with. */
const compileLookup = (path: string): Step => {
  const dots = countDots(path)
  const keys = splitPath(path)
  return (_value, scope) => {
    let holder = dots ? climb(scope.dot ?? scope, dots) : scope
    if (!dots) while (holder.up?.up) holder = holder.up
    return (keys.length ? readKeys(holder.out, keys) : undefined) ?? readKeys(holder.node, keys)
  }
}

/**
 * `{$FIELD: path}`: another field's value, as the argument of `$EQ`, `$NE` or a comparison.
 *
 * @example select([{ low: 1, high: 2 }, { low: 3, high: 2 }], { high: { '`$GT`': { '`$FIELD`': '.low' } } }) // => [{ low: 1, high: 2, $KEY: 0 }]
 */
export const $FIELD = defineCommand('$FIELD', {
  operations: ['validate', 'select'],
  usage: '{$FIELD: path} in a comparison',
  // An equality hands its relation over in a list. A bare one is an order, which holds only within one type.
  value: (site, argument, relation) => {
    const path = fieldPath(argument)
    if (!isString(path) || Object.keys(argument as object).length > 1) return
    const holds: Relation = isList(relation)
      ? (relation[0] as Relation)
      : (value, other) => isOrdered(value, other) && (relation as Relation)(value, other)
    const lookUp = compileLookup(path)
    const test = guardDepth(site, (value, scope) => holds(value, lookUp(value, scope)))
    return Object.assign(test, { field: `field ${path}` })
  },
})
