import { checkDepth, failSpec } from '../../core/errors.js'
import { splitPath } from '../../core/path.js'
import type { Key } from '../../core/protocol.js'
import { read, readKeys } from '../../core/values/access.js'
import { isList, isPlain, isString } from '../../core/values/guards.js'
import { wildcardKeys } from '../../data/getall.js'
import { endsWithInnerSpec } from '../../describe/layout.js'
import { valuesOfTag } from '../branches.js'
import { layoutOf, layoutOfList, mapInnerSpecs, type HelperOptions } from './inner-specs.js'
import { referenceIn, resolveIn, resolveInside, type Resolve } from './names.js'

type ChildSpec<Spec, K> = Spec extends readonly ['`$CHILD`', infer Item]
  ? Item
  : Spec extends readonly [`\`$${'COERCE' | 'DEFS'}\``, ...unknown[]]
    ? Spec extends readonly [...infer Before, infer Inner]
      ? readonly [...Before, ChildSpec<Inner, K>]
      : never
    : Spec extends readonly [
          `\`$${'OPTIONAL' | 'NULLABLE' | 'REQUIRED' | 'DEFAULT' | 'DOC' | 'MESSAGE' | 'LEN' | 'TEST'}\``,
          ...unknown[],
          infer Inner,
        ]
      ? ChildSpec<Inner, K>
      : Spec extends readonly [`\`$${'ONE' | 'ALL' | 'PIPE' | 'CASE' | 'REF' | 'IF'}\``, ...unknown[]]
        ? unknown
        : `${K & Key}` extends keyof Spec
          ? Spec[`${K & Key}`]
          : Spec extends { '`$CHILD`': infer Item }
            ? Item
            : unknown

type SpecAt<Spec, Path> = Path extends '' | readonly []
  ? Spec
  : Path extends `${infer Head}.${infer Rest}`
    ? SpecAt<ChildSpec<Spec, Head>, Rest>
    : Path extends readonly [infer Head, ...infer Rest]
      ? SpecAt<ChildSpec<Spec, Head>, Rest>
      : string extends Path
        ? unknown
        : ChildSpec<Spec, Path>

const alternatives = (specs: unknown[], command: unknown): unknown => {
  const found = specs.filter((spec) => spec !== undefined)
  return found.length > 1 ? [command, ...found] : found[0]
}

/** The spec for `key` of the value that `spec` describes. `resolve` gives what a reference names. */
const childSpec = (spec: unknown, key: string, resolve: Resolve, options?: HelperOptions, depth = 1): unknown => {
  const childOf = (inner: unknown, names = resolve): unknown =>
    childSpec(inner, key, names, options, checkDepth(depth) + 1)
  if (isPlain(spec))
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
        ? ['`$EXACT`', ...Object.keys(list[2] as object).flatMap((tag) => valuesOfTag(tag).reverse())]
        : alternatives(
            Object.values(list[2] as object).map((inner) => childOf(inner)),
            '`$ONE`',
          )
  }
  if (!endsWithInnerSpec(layout, list)) return
  const child = childOf(list.at(-1), resolveInside(list, resolve))
  return child !== undefined && layout.role === 'context' ? [...list.slice(0, -1), child] : child
}

/** A reference by path counts from the whole spec, so a part of it needs those targets by name. */
const withTargets = (part: unknown, root: unknown, options?: HelperOptions): unknown => {
  const targets = new Map<string, unknown>()
  const collect = (spec: unknown): unknown => {
    const name = referenceIn(spec)
    const target = name !== undefined && !targets.has(name) ? readKeys(root, splitPath(name)) : undefined
    if (target !== undefined) collect(targets.set(name as string, target).get(name as string))
    return mapInnerSpecs(spec, collect, options)
  }
  collect(part)
  return targets.size ? ['`$DEFS`', Object.fromEntries(targets), part] : part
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
  const resolve = resolveIn(spec)
  const part = keys.reduce((parent: unknown, key, index) => {
    const child = childSpec(parent, key, resolve, options)
    return child === undefined
      ? failSpec({ path: keys.slice(0, index + 1) }, 'Give specAt a path that the spec describes. There is nothing')
      : child
  }, spec)
  return (keys.length ? withTargets(part, spec, options) : part) as never
}
