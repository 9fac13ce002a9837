import { checkDepth } from '../core/errors.js'
import { splitPath } from '../core/path.js'
import type { Key } from '../core/protocol.js'
import { read, sortedKeys } from '../core/values/access.js'
import { isList, isMap, isString } from '../core/values/guards.js'

/** The keys of a path with wildcards. `a[*]` and `a[0]` are `a.*` and `a.0`. */
export const wildcardKeys = (path: string): string[] => splitPath(path.replace(/\[(\*|\d+)\]/g, '.$1'))

/** A value, and then all that is inside it, in the order of the document. */
const addWithInner = (value: unknown, all: unknown[], depth: number): void => {
  all.push(value)
  if (isList(value) || isMap(value))
    for (const inner of Object.values(value)) addWithInner(inner, all, checkDepth(depth) + 1)
}

export const readAll = (root: unknown, keys: readonly string[]): unknown[] => {
  let found = [root]
  for (const [index, key] of keys.entries()) {
    if (key === '**' && keys[index - 1] === key) continue
    const children: unknown[] = []
    for (const node of found) {
      if (key === '**') addWithInner(node, children, 1)
      else if (key !== '*') children.push(read(node, key))
      else if (isList(node) || isMap(node)) for (const name of sortedKeys(node)) children.push(read(node, name))
    }
    found = children
  }
  return found.filter((value) => value !== undefined)
}

/**
 * Lists every value at a path in which `*` or `[*]` stands for each item of a list or a map, and `**` for any depth, none included. It keeps null.
 *
 * @example getall({ lines: [{ price: 1 }, {}, { price: 2 }] }, 'lines[*].price') // => [1, 2]
 */
export const getall = (data: unknown, path: string | readonly Key[]): unknown[] =>
  readAll(data, isString(path) ? wildcardKeys(path) : path.map(String))
