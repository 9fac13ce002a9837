import { splitPath } from '../../core/path.js'
import type { Key } from '../../core/protocol.js'
import { isList } from '../../core/values/guards.js'
import type { Condensed } from '../../data/condensed/format.js'
import { iscondensed } from '../../data/condensed/iscondensed.js'
import { childrenOf, expandNode, findNode } from '../../data/condensed/nodes.js'
import type { Loose } from '../../types/loose.js'

type ViewPath = Key | readonly Key[]

/** Reads a condensed structure without expanding more than is asked for. With no path, a method means the view itself. */
export interface CondenseView {
  get(path?: ViewPath): Loose
  keys(path?: ViewPath): string[]
  has(path?: ViewPath): boolean
  at(path?: ViewPath): CondenseView
  /** A fresh copy of the value. */
  value(): Loose
  /** The value, expanded once and then shared between calls. */
  ref(): Loose
  size(): number
  exists(): boolean
}

const viewAt = (condensed: Condensed, index: number | undefined, expanded: Map<unknown, unknown>): CondenseView => {
  const find = (path: ViewPath = []): number | undefined =>
    findNode(condensed, index, isList(path) ? path.map(String) : splitPath(`${path ?? ''}`))
  const keys = (path?: ViewPath): string[] => childrenOf(condensed, find(path)).map(([key]) => key)
  return {
    keys,
    get: (path) => expandNode(condensed, find(path)),
    has: (path) => find(path) !== undefined,
    at: (path) => viewAt(condensed, find(path), expanded),
    value: () => expandNode(condensed, index),
    ref: () => (expanded.has(index) ? expanded : expanded.set(index, expandNode(condensed, index))).get(index),
    size: () => keys().length,
    exists: () => index !== undefined,
  }
}

/**
 * A view of a condensed structure, from its root or from the node with the given index.
 *
 * @example condenseview(condense({ a: { b: 1 } })).at('a').keys() // => ['b']
 */
export const condenseview = (condensed: unknown, index?: number): CondenseView =>
  viewAt(condensed as Condensed, iscondensed(condensed) ? (index ?? condensed.root) : undefined, new Map())
