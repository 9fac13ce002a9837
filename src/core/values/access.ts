import type { Key } from '../protocol.js'
import { isList, isObject } from './guards.js'

export type Node = Record<Key, unknown>

/** Reads a field. `ownOnly` is for the keys of `Object.prototype`; a step works it out when it is compiled. */
export const readField = (node: Node, key: Key, ownOnly?: boolean): unknown =>
  ownOnly && !Object.hasOwn(node, key) ? undefined : node[key]

/** Reads a property or a class's getter of any value, but nothing from `Object.prototype` or `Array.prototype`. */
export const read = (node: unknown, key: Key, mayInherit = true): unknown =>
  !isObject(node) || (mayInherit && key in (isList(node) ? [] : {}) && !Object.hasOwn(node, key))
    ? undefined
    : node[key]

/** Sets an own property, also under `__proto__`. */
export const write = (node: object, key: Key, value: unknown): void => {
  if (key === '__proto__') Object.defineProperties(node, Object.getOwnPropertyDescriptors({ [key]: value }))
  else (node as Node)[key] = value
}

/** The indexes of a list, or the sorted keys of a map. */
export const sortedKeys = (node: object): Iterable<Key> => (isList(node) ? node.keys() : Object.keys(node).sort())

export const readKeys = (node: unknown, keys: readonly Key[]): unknown =>
  keys.reduce((parent, key) => read(parent, key), node)
