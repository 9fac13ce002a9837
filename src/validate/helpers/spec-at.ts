import { checkDepth, failSpec } from '../../core/errors.js'
import { splitPath } from '../../core/path.js'
import type { Key } from '../../core/protocol.js'
import { read, readKeys } from '../../core/values/access.js'
import { isList, isPlain, isString } from '../../core/values/guards.js'
import { wildcardKeys } from '../../data/getall.js'
import { firstSpecIndex, isWrapper, mapInnerSpecs } from './inner-specs.js'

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

const alternatives = (specs: unknown[], command: string): unknown => {
  const found = specs.filter((spec) => spec !== undefined)
  return found.length > 1 ? [command, ...found] : found[0]
}

/** The spec for `key` of the value that `spec` describes. `resolve` gives what a `$REF` names. */
const childSpec = (spec: unknown, key: string, resolve: (name: string) => unknown, depth: number): unknown => {
  const childOf = (inner: unknown, names = resolve): unknown => childSpec(inner, key, names, checkDepth(depth) + 1)
  if (isPlain(spec)) return Object.hasOwn(spec, key) ? spec[key] : spec['`$CHILD`']
  if (!isList(spec)) return
  const [head, first] = spec
  if (head === '`$CHILD`') return /^\d+$/.test(key) ? first : undefined
  if (head === '`$REF`') return childOf(resolve(first as string))
  if (head === '`$ONE`')
    return alternatives(
      spec.slice(1).map((inner) => childOf(inner)),
      head,
    )
  if (head === '`$ALL`' || head === '`$PIPE`')
    return alternatives(
      spec.slice(1).map((inner) => childOf(inner)),
      head,
    )
  if (head === '`$CASE`') {
    return key === first
      ? ['`$EXACT`', ...Object.keys(spec[2] as object)]
      : alternatives(
          Object.values(spec[2] as object).map((inner) => childOf(inner)),
          '`$ONE`',
        )
  }
  if (!isWrapper(spec)) return firstSpecIndex(spec) ? undefined : read(spec, key)
  const child = childOf(spec.at(-1), head === '`$DEFS`' ? (name) => read(first, name) ?? resolve(name) : resolve)
  // These three reach all that is inside them, so the part must keep them.
  return child !== undefined && /COERCE|DEFS|MESSAGE/.test(head as string) ? [...spec.slice(0, -1), child] : child
}

/** A `$REF` by path counts from the whole spec, so a part of it needs those targets by name. */
const withTargets = (part: unknown, root: unknown): unknown => {
  const targets = new Map<string, unknown>()
  const collect = (spec: unknown): unknown => {
    const name = isList(spec) && spec[0] === '`$REF`' && (spec[1] as string)
    const target = name !== false && !targets.has(name) ? readKeys(root, splitPath(name)) : undefined
    if (target !== undefined) collect(targets.set(name as string, target).get(name as string))
    return mapInnerSpecs(spec, collect)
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
): SpecAt<Spec, Path> => {
  const keys = isString(path) ? wildcardKeys(path) : path.map(String)
  const resolve = (name: string): unknown => readKeys(spec, splitPath(name))
  const part = keys.reduce((parent: unknown, key, index) => {
    const child = childSpec(parent, key, resolve, 1)
    return child === undefined
      ? failSpec({ path: keys.slice(0, index + 1) }, 'Give specAt a path that the spec describes. There is nothing')
      : child
  }, spec)
  return (keys.length ? withTargets(part, spec) : part) as never
}
