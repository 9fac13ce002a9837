import { isCommand } from '../../core/compile.js'
import { checkDepth } from '../../core/errors.js'
import { read } from '../../core/values/access.js'
import { isContainer, isList } from '../../core/values/guards.js'
import type { AnyCommand, ForeignSchema, FunctionOrClass, Head, Nested } from '../../types/known-commands.js'
import { parameterAt } from '../../describe/layout.js'
import { isMapSpec } from '../../describe/spelling.js'
import { $EXISTS } from '../../checks/commands/exists.js'
import { $MESSAGE } from '../commands/message.js'
import { dropFields, mapFallback, othersOf } from './drop-fields.js'
import { mapOf, withInner } from './edit-map.js'
import { isWrapper, layoutOf, layoutOfList, mapInnerSpecs, unwrapAll, type HelperOptions } from './inner-specs.js'
import { referenceIn, resolveIn, resolveInside, type Resolve } from './names.js'

type Flag = 'readOnly' | 'writeOnly'

/** Includes `true` where the flag stands on the value or on its items. */
type IsFlagged<Spec, F extends Flag, Defs> =
  Spec extends Nested<infer Inner>
    ? IsFlagged<Inner, F, unknown>
    : Spec extends readonly [Head<'DOC'>, Record<F, true>, unknown]
      ? true
      : Spec extends readonly [Head<'REF'>, infer Name extends keyof Defs]
        ? IsFlagged<Defs[Name], F, Omit<Defs, Name>>
        : Spec extends readonly [Head<string>, ...infer Args]
          ? IsFlagged<Args[number], F, Defs>
          : false

type Without<Spec, F extends Flag, Defs = unknown> =
  Spec extends Nested<infer Inner>
    ? unknown extends Inner
      ? Spec
      : Without<Inner, F>
    : Spec extends readonly [Head<'DEFS'>, infer More, infer Inner]
      ? readonly [Spec[0], { [K in keyof More]: Without<More[K], F, Defs & More> }, Without<Inner, F, Defs & More>]
      : Spec extends readonly unknown[]
        ? { [K in keyof Spec]: Without<Spec[K], F, Defs> }
        : Spec extends Date | AnyCommand | ForeignSchema | FunctionOrClass
          ? Spec
          : Spec extends object
            ? { [K in keyof Spec as true extends IsFlagged<Spec[K], F, Defs> ? never : K]: Without<Spec[K], F, Defs> }
            : Spec

/** The standard message would quote the value. As values, these commands need no place in the caller's table. */
const forbidden = (): unknown => [$MESSAGE, 'Must be left out', [$EXISTS, false]]

const withoutFlagged = (root: unknown, flag: Flag, options?: HelperOptions): unknown => {
  /** Whether the flag stands on this value, or on its items, by any way that enters no map. */
  const isFlagged = (spec: unknown, resolve: Resolve, seen = new Set()): boolean => {
    const layout = layoutOfList(spec, options)
    if (!layout || seen.has(spec)) return false
    seen.add(spec)
    if (layout.parameters![0] === 'notes' && read((spec as unknown[])[1], flag) === true) return true
    const name = referenceIn(spec)
    const target = name === undefined ? undefined : resolve(name)
    if (target) return isFlagged(target.spec, target.resolve, seen)
    return (spec as unknown[]).some(
      (item, index) => parameterAt(layout, index) === 'spec' && isFlagged(item, resolveInside(spec, resolve), seen),
    )
  }

  /** A default holds no flagged field either. */
  const withoutSecrets = (value: unknown, spec: unknown, resolve: Resolve, depth: number): unknown => {
    checkDepth(depth)
    const name = referenceIn(spec)
    const target = name === undefined ? undefined : resolve(name)
    if (!isContainer(value)) return value
    if (target) return withoutSecrets(value, target.spec, target.resolve, depth + 1)
    if (isWrapper(spec, options)) return withoutSecrets(value, spec.at(-1), resolveInside(spec, resolve), depth)
    if (isList(value))
      return layoutOfList(spec)?.role === 'items'
        ? value.map((item) => withoutSecrets(item, (spec as unknown[])[1], resolve, depth + 1))
        : value
    const kept = Object.entries(value).filter(([key]) => !isFlagged(read(spec, key), resolve))
    return Object.fromEntries(
      kept.map(([key, field]) => [key, withoutSecrets(field, read(spec, key), resolve, depth + 1)]),
    )
  }

  /** The map inside a spec's wrappers loses its flagged fields. Any other spec stays. */
  const dropFlagged = (spec: unknown, resolve: Resolve, passesInput: boolean): unknown => {
    let map = spec
    for (; isWrapper(map, options); map = map.at(-1)) resolve = resolveInside(map, resolve)
    if (!isMapSpec(map)) return spec
    const flagged = Object.entries(map).flatMap(([key, field]) =>
      (!isCommand(key) || layoutOf(key)?.role === 'items') && isFlagged(field, resolve) ? [key] : [],
    )
    const others = othersOf(map)
    // Where the map lets other keys through, a field that is merely dropped would come through with them.
    const refused = others && (others !== 'strip' || passesInput) ? flagged.map((key) => [key, forbidden()]) : []
    const dropped = dropFields(spec, flag, (key) => flagged.includes(key), options)
    return withInner(dropped, { ...mapOf(dropped, flag, options), ...Object.fromEntries(refused) }, options)
  }

  /** `passesInput` says that a command around the spec may give the value as it came, so that stripping hides nothing. */
  const edit = (spec: unknown, resolve: Resolve, passesInput: boolean, depth: number): unknown => {
    const layout = layoutOfList(spec, options)
    const isPassed = passesInput || layout?.role === 'intersection' || layout?.role === 'other'
    if (layout?.parameters![0] === 'fallback') {
      const [head, fallback, inner] = spec as unknown[]
      spec = [head, mapFallback(fallback, (value) => withoutSecrets(value, inner, resolve, 1)), inner]
    }
    const edited =
      isList(spec) && !layout
        ? spec.map((item) => (isFlagged(item, resolve) ? forbidden() : item))
        : dropFlagged(spec, resolve, isPassed)
    const inside = resolveInside(spec, resolve)
    return mapInnerSpecs(edited, (part) => edit(part, inside, isPassed, checkDepth(depth) + 1), options)
  }

  return edit(root, resolveIn(root), false, 1)
}

/**
 * A spec for what is read: without the fields, at any depth, whose `$DOC` says `writeOnly`.
 *
 * @example readable({ name: '', password: ['`$DOC`', { writeOnly: true }, ''] }) // => { name: '' }
 */
export const readable = <const Spec>(spec: Spec, options?: HelperOptions): Without<Spec, 'writeOnly'> =>
  withoutFlagged(unwrapAll(spec, options), 'writeOnly', options) as never

/**
 * A spec for what is written: without the fields, at any depth, whose `$DOC` says `readOnly`.
 *
 * @example writable({ id: ['`$DOC`', { readOnly: true }, 0], name: '' }) // => { name: '' }
 */
export const writable = <const Spec>(spec: Spec, options?: HelperOptions): Without<Spec, 'readOnly'> =>
  withoutFlagged(unwrapAll(spec, options), 'readOnly', options) as never
