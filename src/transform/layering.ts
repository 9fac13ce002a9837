import { checkDepth } from '../core/errors.js'
import type { Command, Compiled, Scope, Site, Step } from '../core/protocol.js'
import { cacheOf } from '../core/scope.js'
import { read, write } from '../core/values/access.js'
import { isContainer, isList, type PlainMap } from '../core/values/guards.js'

// What a map's own fields do to the entries that `$MERGE` or `$PACK` puts beside them. The outputs themselves stay
// plain data, so the run keeps these marks on the side.

/** The keys that `$DELETE` has left out of an output. */
export const deletionsOf = (scope: Scope): Map<unknown, string[] | undefined> => cacheOf(deletionsOf, scope)

/** The outputs that replace a merged value, and are not laid over it. */
const wholesOf = (scope: Scope): Map<unknown, true> => cacheOf(wholesOf, scope)

/** struct lays the results of its commands over a merged value. It will gain no more of them. `$DEFS` only stands around a `$REF`. */
const LAID_OVER = ['$COPY', '$KEY', '$EACH', '$REF', '$DEFS']

/** These two of struct's make a copy, in which the place of a deletion could not be found. */
const STRUCT_COPIERS = ['$FORMAT', '$APPLY']

export const isLaidOver = (name: string, site: Site): boolean =>
  LAID_OVER.includes(name) || !!site.hooks?.includes(name)

/** The step of the command with this name, with its results marked as replacing a merged value. */
export const markWholes =
  (name: string, step: Step): Step =>
  (input, scope) => {
    const deletions = deletionsOf(scope).size
    const output = step(input, scope)
    if (!isContainer(output) || (STRUCT_COPIERS.includes(name) && deletionsOf(scope).size === deletions)) return output
    // The same object may also be laid over something elsewhere, so the mark goes on a copy.
    const copy = isList(output) ? [...output] : { ...output }
    wholesOf(scope).set(copy, true)
    return copy
  }

/** The command, with its results marked where they replace a merged value. */
export const markingWholes = (command: Command, site: Site): Command => {
  const { name, value, list } = command
  if (isLaidOver(name, site)) return command
  const marked = (inner: Site, step: Compiled): Compiled =>
    inner.op === 'select' ? step : step && markWholes(name, step)
  return {
    ...command,
    value: value && ((inner) => marked(inner, value(inner))),
    list: list && ((inner, items) => marked(inner, list(inner, items))),
  }
}

/** `over` laid over `under`, as the marks say. The result keeps the deletions, for a `$MERGE` further out. */
export const layOver = (under: unknown, over: unknown, scope: Scope, depth = 1): unknown => {
  if (!isContainer(under) || !isContainer(over) || isList(under) !== isList(over) || wholesOf(scope).has(over))
    return over === undefined ? under : over
  checkDepth(depth)
  const deleted = deletionsOf(scope).get(over)
  const merged = isList(under)
    ? under.filter((_item, index) => !deleted?.includes(`${index}`))
    : without(under, deleted)
  for (const key of Object.keys(over)) write(merged, key, layOver(read(merged, key), over[key], scope, depth + 1))
  if (deleted) deletionsOf(scope).set(merged, deleted)
  return merged
}

export const without = (map: PlainMap, keys: string[] = []): PlainMap => {
  const copy = { ...map }
  for (const key of keys) delete copy[key]
  return copy
}
