import { sum } from '../../transform/totals.js'
import { checkDepth, ValidationError } from '../errors.js'
import { write } from '../values/access.js'
import { isCount, isList, isString } from '../values/guards.js'
import { checkValueCount, LIST_TAG, MAP_TAG, NUMBER_TAG, STRING_TAG, type Condensed } from './format.js'

/** A map or a list of a condensed structure: its children's nodes by key. A scalar has none. */
export const childrenOf = ({ sym, node }: Condensed, index: number): Map<string, number> => {
  const [tag, ...operands] = isList(node[index]) ? node[index] : []
  const children = new Map<string, number>()
  // A node may only hold earlier ones, which rules cycles out.
  const isValid = (operand: number, at: number): boolean =>
    typeof operand === 'number' &&
    (tag === NUMBER_TAG ||
      (tag === STRING_TAG || (tag === MAP_TAG && at % 2 === 0)
        ? isString(sym[operand])
        : operand < index && !!children.set(tag === MAP_TAG ? sym[operands[at - 1]] : `${at}`, operand)))

  const arity = [0, operands.length, 1, 1, 0, 0, 0]
  if (
    !isCount(index) ||
    !isCount(tag) ||
    !operands.every(isValid) ||
    operands.length !== (tag ? arity[tag] : children.size * 2)
  ) {
    throw new ValidationError([
      { code: 'condensed', path: ['node', index], message: `Malformed condensed structure at node ${index}` },
    ])
  }
  return children
}

/** The node at the given keys under `index`, if there is one. */
export const findNode = (condensed: Condensed, index: number | undefined, keys: string[]): number | undefined =>
  keys.reduce((parent, key) => (parent === undefined ? parent : childrenOf(condensed, parent).get(key)), index)

/** Builds the value of a node, after counting it, so that a small structure cannot take up all memory. */
export const expandNode = (condensed: Condensed, root: number | undefined): unknown => {
  const known: [children: [string, number][], count: number][] = []
  const count = (index: number, depth: number): number => {
    if (!known[index]) {
      const children = [...childrenOf(condensed, index)]
      known[index] = [
        children,
        children.reduce((sum, [, child]) => checkValueCount(sum + count(child, checkDepth(depth) + 1)), 1),
      ]
    }
    return known[index][1]
  }
  const build = (index: number, depth: number): unknown => {
    const [tag, operand] = condensed.node[index]
    if (tag > LIST_TAG) return [condensed.sym[operand], operand, true, false, null][tag - STRING_TAG]
    checkDepth(depth)
    const value = tag ? [] : {}
    for (const [key, child] of known[index][0]) write(value, key, build(child, depth + 1))
    return value
  }
  return root === undefined ? root : count(root, 1) && build(root, 1)
}
