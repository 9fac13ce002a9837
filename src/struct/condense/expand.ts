import { iscondensed } from '../../data/condensed/iscondensed.js'
import { expandNode } from '../../data/condensed/nodes.js'
import type { Loose } from '../../types/loose.js'

/**
 * The data of a condensed structure, as a fresh copy. Anything else is returned as it is.
 *
 * @example expand(condense({ a: [1] })) // => { a: [1] }
 */
export const expand = (value: unknown): Loose => (iscondensed(value) ? expandNode(value, value.root) : value)
