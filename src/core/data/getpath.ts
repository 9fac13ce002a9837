import { iscondensed } from '../condense/iscondensed.js'
import { expandNode, findNode } from '../condense/nodes.js'
import type { Injection } from '../hooks/injection.js'
import type { Loose } from '../loose.js'
import { compilePart, keysOfParts, metaKeys } from '../path-forms.js'
import type { Key } from '../protocol.js'
import type { ValueAt } from '../types/value-at.js'
import { read, readKeys } from '../values/access.js'
import { isList, isString } from '../values/guards.js'

/** What `getpath` finds, but with null kept. */
export const lookUpPath = (store: unknown, path: unknown, options?: Partial<Injection>): unknown => {
  const parts = (isList(path) ? path : isString(path) ? path.split('.') : typeof path === 'number' && [path]) as
    Key[] | false
  if (!parts) return
  const root = read(store, options?.base as Key) ?? store
  const firstKey = parts.findIndex((part) => part !== '')
  const dots = firstKey < 0 ? parts.length - 1 : firstKey
  let keys = parts.filter((part) => part !== '').map(String)
  let start = root

  if (options) {
    const inMeta = options.meta && metaKeys(keys[0])
    if (inMeta) [start, keys] = [options.meta, [...inMeta, ...keys.slice(1)]]
    else if (dots === 1) start = options.dparent
    else if (dots > 1) {
      const above = (options.dpath ?? []).filter((key) => key !== '$TOP')
      start = dots - 1 > above.length ? undefined : readKeys(root, above.slice(0, 1 - dots))
    }
    // The store's own functions are beside its data.
    else if (typeof read(store, keys[0]) === 'function') start = store
  }
  const spec = read(store, '$SPEC')
  const found = options
    ? keysOfParts(keys.map(compilePart), {
        key: options.key,
        root,
        spec: typeof spec === 'function' ? spec() : spec,
        meta: options.meta,
      })
    : keys.map((key) => key.replaceAll('$$', '$'))
  return found && (iscondensed(start) ? expandNode(start, findNode(start, start.root, found)) : readKeys(start, found))
}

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
  return (
    options?.handler
      ? options.handler(options as Injection, value, isList(path) ? path.join('.') : `${path}`, store)
      : value
  ) as FoundAt<Store, Path>
}

type FoundAt<Store, Path> =
  unknown extends ValueAt<Store, Path>
    ? Loose
    : null extends ValueAt<Store, Path>
      ? NonNullable<ValueAt<Store, Path>> | undefined
      : ValueAt<Store, Path>
