import { checkDepth } from '../../core/errors.js'
import { mapUnder } from '../../core/scope.js'
import { sortedKeys } from '../../core/values/access.js'
import { isContainer, isDate, isList, isObject, type PlainMap } from '../../core/values/guards.js'
import { kindOf } from '../../core/values/kind-of.js'
import { equal, isBytes } from './equal.js'

export interface ValueSet {
  /** Tells whether the value was new. */
  add(value: unknown): boolean
  has(value: unknown): boolean
  /** A key that two objects share only when they are equal. With `learn`, it serves for later ones too. */
  keyOf(value: PlainMap, learn: boolean): unknown
}

/**
 * A set whose members compare as `equal` does, in time linear in their size.
 * Sets that share their `memory` read a map or a list that lies deep in several of them only once.
 */
export const valueSet = (memory = new Map<unknown, unknown>()): ValueSet => {
  const scalars = new Set<unknown>()
  const objects = new Set<unknown>()
  const byValue = mapUnder<number>(memory, 'values')
  const byShape = mapUnder<number>(memory, 'shapes')
  const byHint = mapUnder<PlainMap[]>(memory, 'instances')

  /** A number that two values share only when they are equal. A mere lookup must not make the memory grow. */
  const idOf = (value: unknown, learn: boolean, depth: number): number | undefined => {
    const known = byValue.get(value)
    if (known !== undefined) return known
    const shape = isContainer(value)
      ? shapeOf(value, learn, checkDepth(depth))
      : isObject(value) && shapeOfInstance(value, learn)
    if (!learn) return shape ? byShape.get(shape) : undefined
    const fresh = byValue.size + byShape.size
    const id = shape ? (byShape.get(shape) ?? byShape.set(shape, fresh).get(shape)!) : fresh
    if (!shape || depth > 2) byValue.set(value, id)
    return id
  }

  /** Instances that only their `equals` can tell apart are searched one by one, unless they have an id such as an ObjectId's. */
  const shapeOfInstance = (instance: PlainMap, learn: boolean): string | false => {
    if (isDate(instance) || isBytes(instance)) return `${isDate(instance) ? +instance : `bytes ${instance.join()}`}`
    if (typeof instance.equals !== 'function' && !instance._bsontype) return false
    const hint = `${instance.constructor.name} ${(instance as { toHexString?(): string }).toHexString?.()}`
    const alike = byHint.get(hint) ?? []
    const index = alike.findIndex((other) => equal(other, instance))
    if (index < 0 && learn) byHint.set(hint, alike)
    return `${hint} ${index < 0 && learn ? alike.push(instance) - 1 : index}`
  }

  const shapeOf = (node: PlainMap, learn: boolean, depth: number): string => {
    const parts: unknown[] = [kindOf(node)]
    for (const key of sortedKeys(node)) {
      if (node[key] !== undefined || isList(node))
        parts.push(isList(node) ? '' : idOf(key, learn, depth), idOf(node[key], learn, depth + 1))
    }
    return parts.join()
  }

  const memberOf = (value: PlainMap, learn: boolean): unknown =>
    isContainer(value) ? shapeOf(value, learn, 1) : idOf(value, learn, 1)

  return {
    keyOf: memberOf,
    add: (value) =>
      isObject(value) ? objects.size < objects.add(memberOf(value, true)).size : scalars.size < scalars.add(value).size,
    has: (value) => (isObject(value) ? objects.size > 0 && objects.has(memberOf(value, false)) : scalars.has(value)),
  }
}
