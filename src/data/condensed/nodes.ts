import { checkDepth, SpecError } from '../../core/errors.js'
import { isList } from '../../core/values/guards.js'
import { checkValueCount, type Condensed } from './format.js'

type Children = [key: string, node: number][]

/** The value of a scalar node, or the children of a map or a list. */
const decode = ({ sym, node }: Condensed, index: number): unknown => {
  const [tag, ...operands] = isList(node[index]) ? node[index] : []
  const malformed = (): never => {
    throw new SpecError(`Malformed condensed node ${index}`)
  }
  const text = (at: number): string => (typeof sym[at] === 'string' ? sym[at] : malformed())
  // A node may hold only earlier ones, which rules cycles out.
  const child = (at: number): number => (at < index ? at : malformed())

  if (tag === 0) return operands.flatMap((operand, at) => (at % 2 ? [] : [[text(operand), child(operands[at + 1])]]))
  if (tag === 1) return operands.map((operand, at) => [`${at}`, child(operand)])
  if (tag === 2) return text(operands[0])
  if (tag === 3 && typeof operands[0] === 'number') return operands[0]
  return tag === 6 ? null : tag === 4 || (tag !== 5 && malformed())
}

export const childrenOf = (condensed: Condensed, index: number | undefined): Children => {
  const decoded = index === undefined || decode(condensed, index)
  return isList(decoded) ? (decoded as Children) : []
}

/** The node at the given keys under `index`, if there is one. */
export const findNode = (condensed: Condensed, index: number | undefined, keys: string[]): number | undefined =>
  keys.reduce((parent, key) => childrenOf(condensed, parent).find((child) => child[0] === key)?.[1], index)

/** Builds the value of a node, after counting it, so that a small structure cannot take up all memory. */
export const expandNode = (condensed: Condensed, root: number | undefined): unknown => {
  const counts: number[] = []
  const count = (index: number, depth: number): number =>
    (counts[index] ??= childrenOf(condensed, index).reduce(
      (sum, child) => checkValueCount(sum + count(child[1], checkDepth(depth) + 1)),
      1,
    ))
  const build = (index: number, depth: number): unknown => {
    const decoded = decode(condensed, index)
    if (!isList(decoded)) return decoded
    const entries = (decoded as Children).map((child) => [child[0], build(child[1], checkDepth(depth) + 1)])
    return condensed.node[index][0] ? entries.map((child) => child[1]) : Object.fromEntries(entries)
  }
  return root === undefined ? root : count(root, 1) && build(root, 1)
}
