import { listCommand } from '../lists.js'

/**
 * `$FLAT`: replaces each list in a list by its items, one level deep.
 *
 * @example transform([[1], [2, [3]]], '`$FLAT`') // => [1, 2, [3]]
 */
export const $FLAT = listCommand('$FLAT', (items) => items.flat())
