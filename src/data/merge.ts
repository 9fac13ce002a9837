import { checkDepth } from '../core/errors.js'
import { write } from '../core/values/access.js'
import { isContainer, isList, type PlainMap } from '../core/values/guards.js'
import type { Loose } from '../types/loose.js'
import { refuseCondensed } from './condensed/iscondensed.js'

type Members<List extends readonly unknown[]> = List extends readonly [infer First, ...infer Rest]
  ? Overlaid<First, Members<Rest>>
  : unknown

type Overlaid<Under, Over> = unknown extends Over
  ? Under
  : {
      [K in keyof Under | keyof Over]: K extends keyof Over
        ? K extends keyof Under
          ? OverlaidField<Under[K], Over[K]>
          : Over[K]
        : Under[K & keyof Under]
    }

type OverlaidField<Under, Over> = [Under, Over] extends [PlainMap, PlainMap]
  ? Overlaid<Under, Over>
  : Exclude<Over, undefined> | (undefined extends Over ? Under : never)

/** The fields of a tuple of maps. A program written for struct may read others too. */
type Merged<List> = List extends readonly [object, ...object[]]
  ? Extract<List[number], readonly unknown[]> extends never
    ? 0 extends 1 & List[number]
      ? Loose
      : Members<List> & Record<string, Loose>
    : Loose
  : Loose

/** What comes from `source` is copied, so that a later merge into `target` leaves it alone. */
const mergeInto = (target: unknown, source: unknown, room: number, depth = 1): unknown => {
  if (!isContainer(source)) return source
  if (!isContainer(target) || isList(target) !== isList(source) || room < 1) {
    target = isList(source) ? [] : {}
    if (depth > 1) room = Infinity
  }
  refuseCondensed(target)
  for (const key of room < 1 ? [] : Object.keys(source)) {
    const merged = mergeInto(
      Object.hasOwn(target as PlainMap, key) && (target as PlainMap)[key],
      source[key],
      room - 1,
      checkDepth(depth) + 1,
    )
    write(target as PlainMap, key, merged)
  }
  return target
}

/**
 * Deeply merges a list of values into the first. Later ones win, and lists merge by index.
 * Below `maxDepth` levels, a later value replaces an earlier one whole.
 *
 * @example merge([{ a: { b: 1 } }, { a: { c: 2 } }]) // => { a: { b: 1, c: 2 } }
 */
export const merge = <List extends [unknown] | NonNullable<unknown> | null | undefined>(
  values: List,
  maxDepth?: number,
): Merged<List> =>
  (isList(values)
    ? values.slice(1).reduce((target, source) => mergeInto(target, source, maxDepth ?? Infinity), values[0])
    : values) as Merged<List>
