import { splitPath } from '../core/path.js'
import type { Key } from '../core/protocol.js'
import { read, sortedKeys } from '../core/values/access.js'
import { isList, isMap, isString } from '../core/values/guards.js'

/** The keys of a path with wildcards. `a[*]` and `a[0]` are `a.*` and `a.0`. */
export const wildcardKeys = (path: string): string[] => splitPath(path.replace(/\[(\*|\d+)\]/g, '.$1'))

export const readAll = (root: unknown, keys: readonly string[]): unknown[] => {
  let found = [root]
  for (const key of keys) {
    const children: unknown[] = []
    for (const node of found) {
      for (const name of key !== '*' ? [key] : isList(node) || isMap(node) ? sortedKeys(node) : [])
        children.push(read(node, name))
    }
    found = children
  }
  return found.filter((value) => value !== undefined)
}

/**
 * Lists every value at a path in which `*` or `[*]` stands for each item of a list or a map. It keeps null.
 *
 * @example getall({ lines: [{ price: 1 }, {}, { price: 2 }] }, 'lines[*].price') // => [1, 2]
 */
export const getall = (data: unknown, path: string | readonly Key[]): unknown[] =>
  readAll(data, isString(path) ? wildcardKeys(path) : path.map(String))
