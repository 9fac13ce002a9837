import { isList, isObject } from '../../core/values/guards.js'
import type { Condensed } from './format.js'

/**
 * Whether a value has the outline of a condensed structure.
 *
 * @example iscondensed(condense([1])) // => true
 */
export const iscondensed = (value: unknown): value is Condensed =>
  isObject(value) && value.$condense === 1 && isList(value.sym) && isList(value.node) && typeof value.root === 'number'

export const refuseCondensed = (target: unknown): void => {
  if (iscondensed(target)) throw new TypeError('condensed structures are immutable: expand() first')
}
