import { isCommand } from '../../core/compile.js'
import { failSpec } from '../../core/errors.js'
import { isPlain, isStringList, type PlainMap } from '../../core/values/guards.js'
import { isWrapper, layoutOf, type HelperOptions } from './inner-specs.js'

/** A spec with the map inside its wrappers, such as `$COERCE` and `$DOC`, replaced by `Fields`. */
export type WithMap<Spec, Fields> = Spec extends readonly [...infer Before, infer Inner]
  ? readonly [...Before, WithMap<Inner, Fields>]
  : Fields

/** The map inside a spec's wrappers. */
export type MapOf<Spec> = Spec extends readonly [...unknown[], infer Inner] ? MapOf<Inner> : Spec

/** `Edited`, unless nothing is known of the spec. */
export type IfKnown<Spec, Edited> = unknown extends Spec ? unknown : WithMap<Spec, Edited>

/** A copy of a spec with `edit` applied to the map inside its wrappers. */
export const editMap = (
  spec: unknown,
  helper: string,
  edit: (map: PlainMap) => PlainMap,
  options?: HelperOptions,
): unknown => {
  if (isWrapper(spec, options)) return [...spec.slice(0, -1), editMap(spec.at(-1), helper, edit, options)]
  return isPlain(spec) ? edit(spec) : failSpec({ path: [] }, `Give ${helper} a map spec`)
}

/** A rule across fields goes with any field that it names, since it could no longer hold as it was meant. */
const pruneRule = (name: string, argument: unknown, isGone: (key: string) => boolean): unknown => {
  const kind = layoutOf(name)?.parameters?.[0]
  if (kind === 'keys') return isStringList(argument) && argument.some(isGone) ? undefined : argument
  if (kind !== 'keysByKey' || !isPlain(argument)) return argument
  return Object.fromEntries(
    Object.entries(argument).flatMap(([key, needed]) =>
      isGone(key) ? [] : [[key, isStringList(needed) ? needed.filter((each) => !isGone(each)) : needed]],
    ),
  )
}

const admitsOthers = (key: string, argument: unknown): boolean =>
  layoutOf(key)?.role === 'items' || (layoutOf(key)?.role === 'open' && !!argument)

/** A map without the fields that `drop` picks. */
export const dropFields = (map: PlainMap, drop: (key: string) => boolean): PlainMap => {
  const isGone = (key: string): boolean => Object.hasOwn(map, key) && !isCommand(key) && drop(key)
  const kept = Object.fromEntries(
    Object.entries(map)
      .map(([key, value]) => [key, isGone(key) ? undefined : pruneRule(key, value, isGone)])
      .filter(([, value]) => value !== undefined),
  )
  // With no field left the map would turn open, and let the dropped ones back in.
  const turnsOpen =
    Object.keys(map).some(isGone) && Object.keys(kept).every((key) => isCommand(key) && !admitsOthers(key, kept[key]))
  return turnsOpen ? { ...kept, '`$CHILD`': ['`$EXISTS`', false] } : kept
}

export const checkFieldNames = (map: PlainMap, keys: readonly PropertyKey[], helper: string): void => {
  for (const key of keys)
    if (!Object.hasOwn(map, key))
      failSpec({ path: [String(key)] }, `Give ${helper} only fields of the spec. There is none`)
}
