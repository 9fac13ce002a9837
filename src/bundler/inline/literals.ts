import type { AnyNode, ArrayExpression, ObjectExpression } from 'acorn'
import { write } from '../../core/values/access.js'
import { isList, isObject, isPlain, type PlainMap } from '../../core/values/guards.js'
import { nameOfKey } from './syntax.js'

// The expressions whose value follows from those of their parts.

type ValueOf = (node: AnyNode) => Promise<unknown>

const OPERATORS: Record<string, (left: number, right: number) => unknown> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '**': (left, right) => left ** right,
}

const isPrimitive = (value: unknown): value is number => typeof value !== 'function' && !isObject(value)

/** The items of a list or of a call. A spread that is not known leaves none. */
export const itemsOf = async (
  elements: ArrayExpression['elements'],
  valueOf: ValueOf,
): Promise<unknown[] | undefined> => {
  const parts: unknown[] = []
  for (const element of elements)
    parts.push(
      element?.type === 'SpreadElement'
        ? await valueOf(element.argument)
        : [element ? await valueOf(element) : undefined],
    )
  return parts.every(isList) ? parts.flat() : undefined
}

const mapOfLiteral = async ({ properties }: ObjectExpression, valueOf: ValueOf): Promise<PlainMap | undefined> => {
  const map = {}
  let isKnown = true
  for (const property of properties) {
    if (property.type === 'SpreadElement') {
      const spread = await valueOf(property.argument)
      if (isPlain(spread)) for (const key of Reflect.ownKeys(spread)) write(map, key as string, spread[key as string])
      else isKnown &&= spread == null
    } else if (property.method || property.kind !== 'init') isKnown = false
    else {
      const key = property.computed ? await valueOf(property.key) : nameOfKey(property.key)
      // Written plainly, this key sets the prototype.
      isKnown &&= isPrimitive(key) && (property.computed || property.shorthand || `${key}` !== '__proto__')
      write(map, `${key}`, await valueOf(property.value))
    }
  }
  return isKnown ? map : undefined
}

/** The value of a literal or of an operator, if it is one and its parts are known. */
export const literalValueOf = async (node: AnyNode, valueOf: ValueOf): Promise<{ value: unknown } | undefined> => {
  const primitivesOf = async (nodes: ArrayExpression['elements']): Promise<number[] | undefined> => {
    const values = await itemsOf(nodes, valueOf)
    return values?.every(isPrimitive) ? values : undefined
  }
  switch (node.type) {
    case 'Literal':
      return node.regex && !node.value ? undefined : { value: node.value }
    case 'TemplateLiteral': {
      const values = await primitivesOf(node.expressions)
      return values && { value: String.raw({ raw: node.quasis.map(({ value }) => value.cooked!) }, ...values) }
    }
    case 'ArrayExpression': {
      const value = await itemsOf(node.elements, valueOf)
      return value && { value }
    }
    case 'ObjectExpression': {
      const value = await mapOfLiteral(node, valueOf)
      return value && { value }
    }
    case 'UnaryExpression': {
      const values = node.operator === '-' ? await primitivesOf([node.argument]) : undefined
      return values && { value: -values[0] }
    }
    case 'BinaryExpression': {
      const values = node.operator in OPERATORS ? await primitivesOf([node.left as never, node.right]) : undefined
      return values && { value: OPERATORS[node.operator](values[0], values[1]) }
    }
    case 'NewExpression': {
      const [made, values] = [await valueOf(node.callee), await primitivesOf(node.arguments)]
      if (made === RegExp && values) return { value: Reflect.construct(RegExp, values) }
      // Any other date depends on the clock or the zone of the machine.
      const isFixed = values?.length === 1 && /^(-?\d+|\d{4}-\d\d-\d\d(T.*Z)?)$/.test(`${values[0]}`)
      return made === Date && isFixed ? { value: new Date(values[0]) } : undefined
    }
  }
}
