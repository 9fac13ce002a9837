import { checkDepth } from '../errors.js'
import { sortedKeys } from './access.js'
import { isContainer, isDate, isList, isObject } from './guards.js'

/** A set whose members compare as `equal` does, in time linear in their size. */
export class ValueSet {
  private scalars = new Set<unknown>()
  private shapes = new Set<string>()
  private ids = new Map<unknown, number>()

  /** Tells whether the value was new. */
  add(value: unknown): boolean {
    const set = isObject(value) ? this.shapes : this.scalars
    const size = set.size
    return set.add(isObject(value) ? this.shapeOf(value, true) : (value as string)).size > size
  }

  has(value: unknown): boolean {
    return isObject(value)
      ? this.shapes.size > 0 && this.shapes.has(this.shapeOf(value, false))
      : this.scalars.has(value)
  }

  /** Text that two values share only when they are equal. A mere lookup must not make the set grow. */
  private shapeOf(root: unknown, learn: boolean): string {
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
      } else if (isDate(value)) parts.push(`d${+value}`)
      else {
        if (learn && !this.ids.has(value)) this.ids.set(value, this.ids.size)
        parts.push(this.ids.get(value))
      }
    }
    visit(root, 1)
    return parts.join()
  }
}
