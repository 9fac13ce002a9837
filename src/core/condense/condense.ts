import { checkDepth, ValidationError } from '../errors.js'
import type { Loose } from '../loose.js'
import type { Key } from '../protocol.js'
import { sortedKeys } from '../values/access.js'
import { excerpt } from '../values/excerpt.js'
import { isDate, isList, isNumber, isObject, isString } from '../values/guards.js'
import { kindOf } from '../values/kind-of.js'
import { checkValueCount, FALSE_TAG, LIST_TAG, MAP_TAG, NULL_TAG, NUMBER_TAG, STRING_TAG, TRUE_TAG } from './format.js'

/** Refuses what JSON cannot hold, since the result is meant to be stored as JSON. A Date becomes its ISO text. */
const storable = (value: unknown, path: Key[]): unknown => {
  if (isDate(value) && !isNaN(+value)) return value.toISOString()
  if (value == null || /^(string|boolean|integer|decimal|list|map)$/.test(kindOf(value))) return value ?? null
  const message = `Cannot condense ${excerpt(value)} at ${path.join('.') || '<root>'}, since JSON cannot hold it`
  throw new ValidationError([{ code: 'condensed', path: [...path], message }])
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
    const node: Key[] = isString(value)
      ? [STRING_TAG, value]
      : isNumber(value)
        ? [NUMBER_TAG, value]
        : [
            isList(value)
              ? LIST_TAG
              : isObject(value)
                ? MAP_TAG
                : value === null
                  ? NULL_TAG
                  : value
                    ? TRUE_TAG
                    : FALSE_TAG,
          ]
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
