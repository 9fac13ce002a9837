import { checkDepth } from '../../core/errors.js'
import { sortedKeys } from '../../core/values/access.js'
import { isContainer, isDate, isList, isObject } from '../../core/values/guards.js'

export interface ValueSet {
  /** Tells whether the value was new. */
  add(value: unknown): boolean
  has(value: unknown): boolean
}

/** A set whose members compare as `equal` does, in time linear in their size. */
export const valueSet = (): ValueSet => {
  const scalars = new Set<unknown>()
  const shapes = new Set<unknown>()
  const ids = new Map<unknown, number>()

  /** Text that two values share only when they are equal. A mere lookup must not make the set grow. */
  const shapeOf = (root: unknown, learn?: boolean): string => {
    const parts: unknown[] = []
    const visit = (value: unknown, depth: number): void => {
      if (isContainer(value)) {
        checkDepth(depth)
        parts.push(isList(value) ? '[' : '{')
        for (const key of sortedKeys(value)) {
          if (value[key] === undefined && !isList(value)) continue
          visit(key, depth)
          visit(value[key], depth + 1)
        }
        parts.push(']')
      } else {
        if (learn && !ids.has(value)) ids.set(value, ids.size)
        parts.push(isDate(value) ? `d${+value}` : ids.get(value))
      }
    }
    visit(root, 1)
    return parts.join()
  }

  return {
    add: (value) =>
      isObject(value) ? shapes.size < shapes.add(shapeOf(value, true)).size : scalars.size < scalars.add(value).size,
    has: (value) => (isObject(value) ? shapes.size > 0 && shapes.has(shapeOf(value)) : scalars.has(value)),
  }
}
