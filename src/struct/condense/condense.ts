import { checkDepth, ValidationError } from '../../core/errors.js'
import type { Key } from '../../core/protocol.js'
import { sortedKeys } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isDate, isList, isNumber, isObject, isString } from '../../core/values/guards.js'
import { kindOf } from '../../core/values/kind-of.js'
import { checkValueCount } from '../../data/condensed/format.js'
import type { Loose } from '../../types/loose.js'

/** Refuses what JSON cannot hold, since the result is meant to be stored as JSON. A Date becomes its ISO text. */
const storable = (value: unknown, path: Key[]): unknown => {
  if (isDate(value) && !isNaN(+value)) return value.toISOString()
  if (value == null || /^(string|boolean|integer|decimal|list|map)$/.test(kindOf(value))) return value ?? null
  const message = `Cannot condense ${excerpt(value)} at ${path.join('.') || '<root>'}, since JSON cannot hold it`
  throw new ValidationError([{ code: 'condensed', path: [...path], message }])
}

/** A node's tag, and its operand if it is a string or a number. Strings stand in for their symbols until the end. */
const headOf = (value: unknown): Key[] => {
  if (isObject(value)) return [isList(value) ? 1 : 0]
  if (isString(value) || isNumber(value)) return [isString(value) ? 2 : 3, value]
  return [value === null ? 6 : value ? 4 : 5]
}

/**
 * Packs JSON data so that each distinct string and subtree is stored once. The bytes are struct's.
 *
 * @example condense(['a', 'a']) // => { $condense: 1, sym: ['a'], node: [[2, 0], [1, 0, 0]], root: 1 }
 */
export const condense = (data: unknown): Loose => {
  const nodes: Key[][] = []
  const indexes = new Map<string, number>()
  const texts = new Set<string>()
  const path: Key[] = []
  let count = 0

  const add = (given: unknown): number => {
    checkValueCount(++count)
    const value = storable(given, path)
    const node = headOf(value)
    if (isObject(value)) {
      checkDepth(path.length + 1)
      for (const key of sortedKeys(value)) {
        if (!isList(value)) node.push(key)
        path.push(key)
        node.push(add(value[key]))
        path.pop()
      }
    }
    const id = JSON.stringify(node)
    if (!indexes.has(id)) {
      indexes.set(id, nodes.push(node) - 1)
      for (const operand of node) if (isString(operand)) texts.add(operand)
    }
    return indexes.get(id)!
  }

  const root = add(data)
  const sym = [...texts].sort()
  const symbols = new Map(sym.map((text, index) => [text, index]))
  return {
    $condense: 1,
    sym,
    node: nodes.map((node) => node.map((operand) => (isString(operand) ? symbols.get(operand) : operand))),
    root,
  }
}
