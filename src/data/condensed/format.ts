import { LimitError } from '../../core/errors.js'

/**
 * Version 1 of struct's condensed format. A node comes after the nodes that it holds, and is a tag and its operands:
 * 0 a map (pairs of a key and a node), 1 a list (nodes), 2 a string, 3 a number, 4 true, 5 false, 6 null.
 * Keys and strings are indexes into `sym`, which is sorted.
 */
export interface Condensed {
  $condense: 1
  sym: string[]
  node: number[][]
  root: number
}

export const checkValueCount = (count: number): number => {
  if (count > 5e6) throw new LimitError('Expands past 5e6 values')
  return count
}
