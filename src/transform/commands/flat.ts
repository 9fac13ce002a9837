import type { BuiltIn } from '../../describe/built-in.js'
import { listCommand } from '../lists.js'

/**
 * `$FLAT`: replaces each list in a list by its items, one level deep.
 *
 * @example transform([[1], [2, [3]]], $FLAT) // => [1, 2, [3]]
 */
export const $FLAT = listCommand('$FLAT', (items) => items.flat())

export const flatDescription: BuiltIn = {
  command: $FLAT,
  usage: '$FLAT',
  role: 'converter',
  takes: 'list',
  gives: 'list',
}
