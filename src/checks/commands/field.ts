import { toJSON } from '../../core/compile.js'
import { guardDepth } from '../../core/depth.js'
import { noteRead } from '../../core/note-read.js'
import { countDots, splitPath } from '../../core/path.js'
import type { Scope, Site } from '../../core/protocol.js'
import { rootKeeper } from '../../core/root.js'
import { climb, topOf } from '../../core/scope.js'
import { read } from '../../core/values/access.js'
import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { isOrdered } from '../bounds.js'
import { cleanValue, isInvalid } from '../clean-value.js'
import { fieldPath, type FieldReader } from '../operand.js'

/** The scope inside the root. The one around that is the top, or the scope of a `$ROOT`. */
const outermostOf = (scope: Scope): Scope =>
  scope.up?.up && scope.up.dot !== topOf(scope) ? (scope.outermost ??= outermostOf(scope.up)) : scope

/** Finds the scope that holds the field at a path, and the keys from there. */
const compileLocator = (site: Site, path: string): ((scope: Scope) => [holder: Scope, keys: string[]]) => {
  const named = site.compileNamed?.(site, path, (start, keys) => [start, keys])
  if (named) return (scope) => named(undefined, scope) as [Scope, string[]]
  const dots = countDots(path)
  const keys = splitPath(path)
  if (!dots) site.onRootPath?.(rootKeeper)
  return (scope) => {
    // In a validator, the root may have been parsed or filled in since the top got it.
    let holder = dots || site.throws ? climb(scope.dot ?? scope, dots) : outermostOf(scope)
    let rest = keys
    // A path through the field that is running has no output there yet, and goes on in the scope inside it.
    while (rest.length > 1 && holder.up && rest[0] === `${holder.key}`) {
      let inner: Scope | undefined = scope
      while (inner && inner.up !== holder) inner = inner.up
      if (!inner) break
      holder = inner
      rest = rest.slice(1)
    }
    return [holder, rest]
  }
}

const valueAt = ([holder, keys]: [Scope, string[]]): unknown => {
  let value = keys.length ? cleanValue(holder, keys[0]) : holder.node
  for (let index = 1; index < keys.length; index++) value = read(value, keys[index])
  return value
}

/**
 * `{$FIELD: path}`: another field's value, as the argument of `$EQ`, `$NE` or a comparison.
 *
 * @example select([{ low: 1, high: 2 }, { low: 3, high: 2 }], { high: keyed($GT, keyed($FIELD, '.low')) }) // => [{ low: 1, high: 2, $KEY: 0 }]
 */
export const $FIELD: FieldReader = {
  name: '$FIELD',
  toJSON,
  compileLookup: (site, path) => {
    const locate = compileLocator(site, path)
    return (_value, scope) => valueAt(locate(scope))
  },
  compileComparison: (site, argument, { holds, isOrder }) => {
    const path = fieldPath(argument)
    if (!isString(path) || Object.keys(argument).length > 1) return
    const locate = compileLocator(site, path)
    return guardDepth(site, (value, scope) => {
      const place = locate(scope)
      const other = valueAt(place)
      if (!isOrder || isOrdered(value, other)) return holds(value, other)
      const [holder, [key]] = place
      // That field has an issue of its own, so one here would only repeat it.
      return (
        site.op === 'validate' && isOrdered(value, value) && noteRead(holder, `!${key}`, (each) => isInvalid(each, key))
      )
    })
  },
}

export const fieldDescription: BuiltIn = {
  command: $FIELD,
  usage: '{$FIELD: path}',
  role: 'other',
  readsSiblings: true,
}
