import type { Key } from '../core/protocol.js'
import { read, readKeys } from '../core/values/access.js'
import { isList } from '../core/values/guards.js'
import type { Loose } from '../types/loose.js'
import type { ValueAt } from '../types/value-at.js'
import { iscondensed } from './condensed/iscondensed.js'
import { expandNode, findNode } from './condensed/nodes.js'
import type { Injection } from './injection.js'
import { asKey, lookupForm, metaKeys } from './path-forms.js'

/** What `getpath` finds, but with null kept. */
export const lookUpPath = (store: unknown, path: unknown, options?: Partial<Injection>): unknown => {
  const parts = (isList(path) ? path : /^[sn]/.test(typeof path) ? String(path).split('.') : [path]).map(asKey)
  // Empty parts are the leading dots.
  let keys = parts.filter(Boolean)
  const dots = keys.length ? parts.indexOf(keys[0]) : parts.length - 1
  const root = read(store, options?.base as Key) ?? store
  // The store's own functions lie beside its data.
  let start = typeof read(store, keys[0]) === 'function' ? store : root

  const inMeta = options?.meta && metaKeys(keys[0])
  if (inMeta) {
    start = options.meta
    keys = [...inMeta, ...keys.slice(1)]
  } else if (options && dots > 0) {
    const above = options.dpath?.filter((key) => key !== '$TOP') ?? []
    start = dots < 2 ? options.dparent : dots - 1 > above.length ? undefined : readKeys(root, above.slice(0, 1 - dots))
  }

  keys = keys.map((key) => {
    const [form, name] = lookupForm(key)
    if (!options || (!form && key !== '$KEY')) return key.replaceAll('$$', '$')
    const source = form === 'GET' ? root : form === 'REF' ? read(store, '$SPEC') : options.meta
    return asKey(form ? read(typeof source === 'function' ? source() : source, name) : options.key)
  })
  return iscondensed(start) ? expandNode(start, findNode(start, start.root, keys)) : readKeys(start, keys)
}

type FoundAt<Store, Path> =
  unknown extends ValueAt<Store, Path>
    ? Loose
    : null extends ValueAt<Store, Path>
      ? NonNullable<ValueAt<Store, Path>> | undefined
      : ValueAt<Store, Path>

/**
 * The value at a dotted path or a list of keys, also in a condensed store. A stored null counts as missing.
 *
 * @example getpath({ a: [{ b: 1 }] }, 'a.0.b') // => 1
 */
export const getpath = <Store, const Path extends Key | readonly Key[]>(
  store: Store,
  path: Path,
  options?: Partial<Injection>,
): FoundAt<Store, Path> => {
  const value = lookUpPath(store, path, options) ?? undefined
  return (options?.handler ? options.handler(options as Injection, value, path as string, store) : value) as FoundAt<
    Store,
    Path
  >
}
