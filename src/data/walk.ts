import { checkDepth } from '../core/errors.js'
import { sortedKeys, write } from '../core/values/access.js'
import { isObject } from '../core/values/guards.js'
import type { Loose } from '../types/loose.js'
import { refuseCondensed } from './condensed/iscondensed.js'

/** Gives the value that takes the place of `value`. The root has no key and no parent. */
export type WalkApply = (key: string | number | undefined, value: Loose, parent: Loose, path: string[]) => unknown

/**
 * Visits every value in sorted key order, and puts what the callbacks return in its place.
 * `before` sees a map or list before its children, and `after` after them. Nothing below `maxDepth` is visited.
 *
 * @example walk({ a: [1] }, (_key, value) => (value === 1 ? 2 : value)) // => { a: [2] }
 */
export const walk = (
  value: unknown,
  before?: WalkApply,
  after?: WalkApply,
  maxDepth?: number,
  key?: string | number,
  parent?: unknown,
  path: string[] = [],
): Loose => {
  const node = before ? before(key, value, parent, path) : value
  if (maxDepth != null && maxDepth >= 0 && path.length >= maxDepth) return node
  if (isObject(node)) {
    checkDepth(path.length + 1)
    for (const childKey of sortedKeys(node)) {
      const child = node[childKey]
      const result = walk(child, before, after, maxDepth, `${childKey}`, node, [...path, `${childKey}`])
      if (Object.is(result, node[childKey])) continue
      refuseCondensed(node)
      write(node, childKey, result)
    }
  }
  return after ? after(key, node, parent, path) : node
}
