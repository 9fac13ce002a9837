import type { Key } from '../core/protocol.js'
import { isList, isObject, isString } from '../core/values/guards.js'
import type { Loose } from '../types/loose.js'
import { refuseCondensed } from './condensed/iscondensed.js'
import { delprop } from './delprop.js'
import { getprop } from './getprop.js'
import type { Injection } from './injection.js'
import { DELETE } from './markers.js'
import { setprop } from './setprop.js'

/**
 * Sets the value at a path, or removes it when given `DELETE`, and returns its parent. It makes the maps on the way, or a list before a number.
 *
 * @example setpath({}, ['a', 0], 'x') // => ['x']
 */
export const setpath = (
  store: unknown,
  path: Key | readonly Key[],
  value: unknown,
  options?: Partial<Injection>,
): Loose => {
  const keys: readonly unknown[] | false = isList(path)
    ? path
    : isString(path)
      ? path.split('.')
      : typeof path === 'number' && [path]
  if (!keys) return
  let parent = getprop(store, options?.base, store)
  keys.slice(0, -1).forEach((key, index) => {
    refuseCondensed(parent)
    let child = getprop(parent, key)
    // What a class gives all its instances is not this one's to change.
    if (!isObject(child) || isShared(parent, key as Key))
      setprop(parent, key, (child = typeof keys[index + 1] === 'number' ? [] : {}))
    parent = child
  })
  return value === DELETE ? delprop(parent, keys.at(-1)) : setprop(parent, keys.at(-1), value)
}

const isShared = (node: object, key: Key): boolean => {
  while (!Object.hasOwn(node, key)) {
    node = Object.getPrototypeOf(node)
    if (!node) return false
    if (Object.getOwnPropertyDescriptor(node, key)?.value) return true
  }
  return false
}
