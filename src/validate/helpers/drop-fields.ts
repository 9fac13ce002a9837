import { $EXISTS } from '../../checks/commands/exists.js'
import { isCommand } from '../../core/compile.js'
import { keyed } from '../../core/keyed.js'
import { write } from '../../core/values/access.js'
import { isPlain, isStringList, type PlainMap } from '../../core/values/guards.js'
import { $CHILD } from '../commands/child.js'
import { mapOf } from './edit-map.js'
import { isWrapper, layoutOf, mapValues, unwrapNested, usesValues, type HelperOptions } from './inner-specs.js'

type IsGone = (key: string) => boolean

const withoutKeys = (value: unknown, isGone: IsGone): unknown =>
  isPlain(value) ? Object.fromEntries(Object.entries(value).filter(([key]) => !isGone(key))) : value

/** A fallback, a literal or a function, with `change` applied to its value. */
export const mapFallback = (fallback: unknown, change: (value: unknown) => unknown): unknown =>
  typeof fallback === 'function' ? () => change(fallback()) : change(fallback)

/**
 * The argument of a command of or around a map, without the fields that are gone. It gives nothing for a rule on a
 * list of keys that names one, since that could no longer hold as it was meant.
 */
const pruneArgument = (name: unknown, argument: unknown, isGone: IsGone): unknown => {
  switch (layoutOf(name)?.parameters?.[0]) {
    case 'keys':
      return isStringList(argument) && argument.some(isGone) ? undefined : argument
    case 'keysByKey':
      return isPlain(argument)
        ? mapValues(withoutKeys(argument, isGone) as PlainMap, (keys) =>
            isStringList(keys) ? keys.filter((key) => !isGone(key)) : keys,
          )
        : argument
    case 'fallback':
      return mapFallback(argument, (value) => withoutKeys(value, isGone))
  }
  return argument
}

/** What a map does with the keys that it does not name, unless it refuses them. */
export const othersOf = (map: PlainMap): 'items' | 'open' | 'strip' | undefined => {
  const roles = Object.keys(map).map((key) => [layoutOf(key)?.role, map[key]])
  if (roles.some(([role]) => role === 'items')) return 'items'
  const mode = roles.find(([role]) => role === 'open')?.[1]
  return mode === 'strip' ? mode : mode ? 'open' : undefined
}

/** Refuses every key, in the spelling that the map uses. */
const closer = (map: PlainMap): PlainMap =>
  usesValues(map) ? keyed($CHILD, [$EXISTS, false]) : { '`$CHILD`': ['`$EXISTS`', false] }

const dropFromMap = (map: PlainMap, isGone: IsGone): PlainMap => {
  const kept = { ...map }
  for (const key of Object.keys(map)) {
    const value = isGone(key) ? undefined : pruneArgument(key, map[key], isGone)
    if (value === undefined) delete kept[key]
    else write(kept, key, value)
  }
  // With no field left the map would turn open, and let the dropped ones back in.
  const turnsOpen = Object.keys(map).some(isGone) && Object.keys(kept).every(isCommand) && !othersOf(kept)
  return turnsOpen ? { ...kept, ...closer(map) } : kept
}

/** A map spec without the fields that `drop` picks, also in the rules and the defaults around it. */
export const dropFields = (spec: unknown, helper: string, drop: IsGone, options?: HelperOptions): unknown => {
  const map = mapOf(spec, helper, options)
  const isGone = (key: string): boolean => Object.hasOwn(map, key) && !isCommand(key) && drop(key)
  const prune = (given: unknown): unknown => {
    const part = unwrapNested(given)
    if (!isWrapper(part, options)) return dropFromMap(map, isGone)
    const inner = prune(part.at(-1))
    if (part.length < 3) return [part[0], inner]
    const argument = pruneArgument(part[0], part[1], isGone)
    return argument === undefined && part[1] !== undefined ? inner : [part[0], argument, ...part.slice(2, -1), inner]
  }
  return prune(spec)
}
