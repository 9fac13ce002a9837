import { isAnyCommand, isCommand } from '../../core/compile.js'
import { checkDepth } from '../../core/errors.js'
import type { PlainMap } from '../../core/values/guards.js'
import type { Layout } from '../../describe/layout.js'
import { isMapSpec } from '../../describe/spelling.js'
import { $DEFS } from '../../flow/commands/defs.js'
import type { AnyCommand, ForeignSchema, Head, Nested, SpeltLike } from '../../types/known-commands.js'
import type { CommandKey } from '../../types/shapes.js'
import { $REQUIRED } from '../commands/required.js'
import {
  layoutOf,
  layoutOfList,
  mapInnerSpecs,
  mapValues,
  speltLike,
  unwrapAll,
  type HelperOptions,
  type Spell,
} from './inner-specs.js'
import { definitionsIn, namesIn, resolveIn } from './names.js'
import { optional } from './partial.js'

type Patch<Spec, Optional> = unknown extends Spec
  ? unknown
  : Spec extends Nested<infer Inner>
    ? Patch<Inner, Optional>
    : Spec extends AnyCommand | ForeignSchema
      ? Spec
      : Spec extends readonly [Head<'DEFAULT' | 'CATCH'>, unknown, infer Inner]
        ? Patch<Inner, Optional>
        : Spec extends readonly [Head<'DEFS'>, infer Definitions, infer Inner]
          ? readonly [
              Spec[0],
              Definitions & { [K in keyof Definitions as `${K & string}?`]: Patch<Definitions[K], Optional> },
              Patch<Inner, Optional>,
            ]
          : Spec extends readonly [Head<'REF'>, infer Name extends string]
            ? readonly [Spec[0], `${Name}?`]
            : Spec extends readonly [Head<'CASE'>, infer Field, infer Branches]
              ? readonly [Spec[0], Field, { [K in keyof Branches]: Patch<Branches[K], Optional> }]
              : Spec extends readonly [Head<'CHILD' | 'EXACT'>, ...unknown[]]
                ? Spec
                : Spec extends readonly [Head<'ONE' | 'ALL' | 'RULES' | 'PIPE'>, ...infer Specs]
                  ? readonly [Spec[0], ...{ [K in keyof Specs]: Patch<Specs[K], Optional> }]
                  : Spec extends readonly [Head<'OPTIONAL' | 'NULLABLE' | 'REQUIRED' | 'OMIT' | 'COERCE'>, infer Inner]
                    ? readonly [Spec[0], Patch<Inner, Optional>]
                    : Spec extends readonly [Head<string>, infer Argument, infer Inner]
                      ? readonly [Spec[0], Argument, Patch<Inner, Optional>]
                      : Spec extends readonly unknown[] | Date | string | number | boolean | bigint | null
                        ? Spec
                        : {
                            [K in keyof Spec]: K extends CommandKey
                              ? Spec[K]
                              : readonly [Optional, Patch<Spec[K], Optional>]
                          }

/** A definition is needed whole in a list's items, so its partial form gets a name of its own. */
const partialName = (name: string): string => `${name}?`

/** A rule on a list of keys cannot be judged on a part of the map. */
const isAboutPresence = (layout?: Layout): boolean =>
  layout?.parameters?.[0] === 'keys' || layout?.parameters?.[0] === 'keysByKey'

const patchWhole = (root: unknown, spell: Spell, options?: HelperOptions): unknown => {
  /** `$REQUIRED` refuses the null that its spec would fill in for. */
  const required = (spec: unknown): unknown => [spell($REQUIRED), spec]

  /** The partial forms of what references name by a path. */
  const byPath = new Map<string, unknown>()

  const patchReference = (head: unknown, name: string, defined: string[], depth: number): unknown => {
    if (!defined.includes(name) && !byPath.has(name)) {
      byPath.set(name, undefined)
      byPath.set(name, patch(resolveIn(root)(name)?.spec, [], depth))
    }
    return required([head, partialName(name)])
  }

  const patchMap = (map: PlainMap, inner: (spec: unknown) => unknown): unknown => {
    const patched = mapValues(map, (field, key) =>
      !isCommand(key) ? optional(inner(field), spell) : layoutOf(key)?.role === 'items' ? inner(field) : field,
    )
    for (const key of Object.keys(map)) if (isAboutPresence(layoutOf(key))) delete patched[key]
    return required(patched)
  }

  const patch = (spec: unknown, defined: string[], depth: number): unknown => {
    const definitions = definitionsIn(spec)
    const names = [...defined, ...Object.keys(definitions ?? {})]
    const inner = (part: unknown): unknown => patch(part, names, checkDepth(depth) + 1)
    if (isMapSpec(spec)) return patchMap(spec, inner)
    const layout = layoutOfList(spec, options)
    // A check or a converter fills in nothing.
    if (!layout) return isAnyCommand(spec) ? spec : required(spec)

    const list = spec as unknown[]
    if (layout.role === 'root') return [list[0], patchWhole(list[1], spell, options)]
    if (layout.role === 'items' || layout.parameters![0] === 'specList') return required(spec)
    if (layout.role === 'reference') return patchReference(list[0], list[1] as string, defined, depth + 1)
    if (layout.parameters![0] === 'fallback' || (isAboutPresence(layout) && list.length > 2)) return inner(list[2])
    if (!definitions)
      return layout.role === 'rule'
        ? [...list.slice(0, 2), ...list.slice(2).map(inner)]
        : mapInnerSpecs(list, inner, options)
    const partials = Object.entries(definitions).map(([name, each]) => [partialName(name), inner(each)])
    return [list[0], { ...definitions, ...Object.fromEntries(partials) }, inner(list[2])]
  }

  const patched = patch(root, [], 1)
  const paths = [...namesIn(root)].flatMap((name) =>
    resolveIn(root)(name) ? [[name, resolveIn(root)(name)!.spec]] : [],
  )
  const partials = [...byPath].map(([name, spec]) => [partialName(name), spec])
  // The wrappers have moved every place in the spec, so a reference by path gets its target by name.
  return paths.length ? [spell($DEFS), Object.fromEntries([...paths, ...partials]), patched] : patched
}

/**
 * A spec for PATCH: fields may be missing at every depth, no default is filled in, and null passes only where the spec allows null as such.
 * A list's items stay whole. A spec in backticks needs `$OPTIONAL` and `$REQUIRED` in the table.
 *
 * @example validate({ tls: { port: 1 } }, deepPartial({ host: 'a', tls: { on: false, port: 443 } })) // => { tls: { port: 1 } }
 */
export const deepPartial = <const Spec>(
  spec: Spec,
  options?: HelperOptions,
): Patch<Spec, SpeltLike<Spec, 'OPTIONAL'>> => patchWhole(unwrapAll(spec, options), speltLike(spec), options) as never
