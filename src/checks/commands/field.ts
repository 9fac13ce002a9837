import { guardDepth } from '../../core/depth.js'
import { countDots, splitPath } from '../../core/path.js'
import type { Scope, Site, Step } from '../../core/protocol.js'
import { climb } from '../../core/scope.js'
import { readKeys } from '../../core/values/access.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { isOrdered } from '../bounds.js'
import type { FieldReader } from '../operand.js'

const outermostOf = (scope: Scope): Scope => (scope.up?.up ? (scope.outermost ??= outermostOf(scope.up)) : scope)

/** A validator has already cleaned the fields before this one, and those are the values to compare with. */
const compileLookup = (site: Site, path: string): Step => {
  const dots = countDots(path)
  const keys = splitPath(path)
  return (_value, scope) => {
    const holder = dots || site.throws ? climb(scope.dot ?? scope, dots) : outermostOf(scope)
    return (keys.length && !site.throws ? readKeys(holder.out, keys) : undefined) ?? readKeys(holder.node, keys)
  }
}

/**
 * `{$FIELD: path}`: another field's value, as the argument of `$EQ`, `$NE` or a comparison.
 *
 * @example select([{ low: 1, high: 2 }, { low: 3, high: 2 }], { high: { '`$GT`': { '`$FIELD`': '.low' } } }) // => [{ low: 1, high: 2, $KEY: 0 }]
 */
export const $FIELD: FieldReader = {
  name: '$FIELD',
  compileComparison: (site, path, { holds, isOrder }) => {
    const lookUp = compileLookup(site, path)
    return guardDepth(site, (value, scope) => {
      const other = lookUp(value, scope)
      return (!isOrder || isOrdered(value, other)) && holds(value, other)
    })
  },
}

export const fieldDescription: BuiltIn = {
  command: $FIELD,
  usage: '{$FIELD: path}',
  role: 'other',
}
