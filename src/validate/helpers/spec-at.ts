import { $EXACT } from '../../checks/commands/exact.js'
import { checkDepth, failSpec } from '../../core/errors.js'
import { splitPath } from '../../core/path.js'
import type { Key } from '../../core/protocol.js'
import { read, readKeys } from '../../core/values/access.js'
import { isList, isString } from '../../core/values/guards.js'
import { wildcardKeys } from '../../data/getall.js'
import { endsWithInnerSpec } from '../../describe/layout.js'
import { isMapSpec } from '../../describe/spelling.js'
import { valuesOfTag } from '../../flow/branches.js'
import { $DEFS } from '../../flow/commands/defs.js'
import type { Head, Nested } from '../../types/known-commands.js'
import { $ONE } from '../commands/one.js'
import {
  layoutOf,
  layoutOfList,
  mapInnerSpecs,
  speltLike,
  unwrapAll,
  type HelperOptions,
  type Spell,
} from './inner-specs.js'
import { isOwnRoot, referenceIn, resolveIn, resolveInside, type Resolve } from './names.js'

type ChildSpec<Spec, K> =
  Spec extends Nested<infer Inner>
    ? ChildSpec<Inner, K>
    : Spec extends readonly [Head<'CHILD'>, infer Item]
      ? Item
      : Spec extends readonly [Head<'COERCE' | 'DEFS'>, ...unknown[]]
        ? Spec extends readonly [...infer Before, infer Inner]
          ? readonly [...Before, ChildSpec<Inner, K>]
          : never
        : Spec extends readonly [
              Head<'OPTIONAL' | 'NULLABLE' | 'REQUIRED' | 'DEFAULT' | 'DOC' | 'MESSAGE' | 'LEN' | 'TEST'>,
              ...unknown[],
              infer Inner,
            ]
          ? ChildSpec<Inner, K>
          : Spec extends readonly [Head<'ONE' | 'ALL' | 'RULES' | 'PIPE' | 'CASE' | 'REF' | 'IF'>, ...unknown[]]
            ? unknown
            : `${K & Key}` extends keyof Spec
              ? Spec[`${K & Key}`]
              : Spec extends { '`$CHILD`': infer Item }
                ? Item
                : unknown

type SpecAt<Spec, Path> = Path extends '' | readonly []
  ? Spec
  : Path extends `${infer First}.${infer Rest}`
    ? SpecAt<ChildSpec<Spec, First>, Rest>
    : Path extends readonly [infer First, ...infer Rest]
      ? SpecAt<ChildSpec<Spec, First>, Rest>
      : string extends Path
        ? unknown
        : ChildSpec<Spec, Path>

type Spelling = HelperOptions & { spell: Spell }

const alternatives = (specs: unknown[], command: unknown): unknown => {
  const found = specs.filter((spec) => spec !== undefined)
  return found.length > 1 ? [command, ...found] : found[0]
}

/** The spec for `key` of the value that `spec` describes. `resolve` gives what a reference names. */
const childSpec = (spec: unknown, key: string, resolve: Resolve, options: Spelling, depth = 1): unknown => {
  const childOf = (inner: unknown, names = resolve): unknown =>
    childSpec(inner, key, names, options, checkDepth(depth) + 1)
  if (isMapSpec(spec))
    return Object.hasOwn(spec, key)
      ? spec[key]
      : Object.entries(spec).find(([name]) => layoutOf(name)?.role === 'items')?.[1]
  const layout = layoutOfList(spec, options)
  if (!layout) return isList(spec) ? read(spec, key) : undefined

  const list = spec as unknown[]
  const [head, first] = list
  switch (layout.role) {
    case 'items':
      return /^\d+$/.test(key) ? first : undefined
    case 'reference':
      return childOf(resolve(first as string)?.spec)
    case 'union':
    case 'intersection':
    case 'pipe':
      return alternatives(
        list.slice(1).map((inner) => childOf(inner)),
        head,
      )
    case 'tagged':
      return key === first
        ? [options.spell($EXACT), ...Object.keys(list[2] as object).flatMap((tag) => valuesOfTag(tag).reverse())]
        : alternatives(
            Object.values(list[2] as object).map((inner) => childOf(inner)),
            options.spell($ONE),
          )
  }
  if (!endsWithInnerSpec(layout, list)) return
  const child = childOf(list.at(-1), resolveInside(list, resolve))
  if (child !== undefined && layout.role === 'root') return [head, withTargets(child, first, options)]
  return child !== undefined && layout.role === 'context' ? [...list.slice(0, -1), child] : child
}

/** A reference by path counts from the whole spec, so a part of it needs those targets by name. */
const withTargets = (part: unknown, root: unknown, options: Spelling): unknown => {
  const targets = new Map<string, unknown>()
  const collect = (spec: unknown): unknown => {
    const name = referenceIn(spec)
    const target = name !== undefined && !targets.has(name) ? readKeys(root, splitPath(name)) : undefined
    if (target !== undefined) collect(targets.set(name as string, target).get(name as string))
    return isOwnRoot(spec) || mapInnerSpecs(spec, collect, options)
  }
  collect(part)
  return targets.size ? [options.spell($DEFS), Object.fromEntries(targets), part] : part
}

/**
 * The spec for one path of the data, to check a single form field. Rules across fields see no other field there.
 *
 * @example specAt({ tags: ['`$CHILD`', { name: '`$STRING`' }] }, 'tags.0.name') // => '`$STRING`'
 */
export const specAt = <const Spec, const Path extends string | readonly Key[]>(
  spec: Spec,
  path: Path,
  options?: HelperOptions,
): SpecAt<Spec, Path> => {
  const keys = isString(path) ? wildcardKeys(path) : path.map(String)
  const root = unwrapAll(spec, options)
  const spelling = { ...options, spell: speltLike(spec) }
  const resolve = resolveIn(root)
  const part = keys.reduce((parent: unknown, key, index) => {
    const child = childSpec(parent, key, resolve, spelling)
    return child === undefined
      ? failSpec({ path: keys.slice(0, index + 1) }, 'Give specAt a path that the spec describes. There is nothing')
      : child
  }, root)
  return (keys.length ? withTargets(part, root, spelling) : spec) as never
}
