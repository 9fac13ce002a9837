import { checkDepth } from '../core/errors.js'
import { isContainer, isList } from '../core/values/guards.js'

const copy = (value: unknown, depth: number): unknown => {
  if (!isContainer(value)) return value
  checkDepth(depth)
  if (isList(value)) return [...value].map((item) => copy(item, depth + 1))
  // Spreading makes every key an own one, so that assigning to `__proto__` is safe.
  const map = { ...value }
  for (const key of Object.keys(map)) if (typeof map[key] === 'object') map[key] = copy(map[key], depth + 1)
  return map
}

/**
 * Copies maps and lists deeply. Dates, other class instances and functions pass through by reference.
 *
 * @example clone({ a: [1] }) // => { a: [1] }
 */
export const clone = <Value>(value: Value): Value => copy(value, 1) as Value
