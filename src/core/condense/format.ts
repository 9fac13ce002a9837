import { LimitError } from '../errors.js'

/**
 * Version 1 of struct's condensed format. Each node is a tag and its operands, and comes after the nodes that it holds.
 * Keys and strings are indexes into `sym`, which is sorted.
 */
export interface Condensed {
  $condense: 1
  sym: string[]
  node: number[][]
  root: number
}

/** Followed by pairs of a key and a node. */
export const MAP_TAG = 0
/** Followed by nodes. */
export const LIST_TAG = 1
export const STRING_TAG = 2
export const NUMBER_TAG = 3
export const TRUE_TAG = 4
export const FALSE_TAG = 5
export const NULL_TAG = 6

/** The most values that a structure may expand to. */
export const MAX_VALUES = 5e6

export const checkValueCount = (count: number): number => {
  if (count > MAX_VALUES) throw new LimitError('Expands past 5000000 values')
  return count
}
