import { write } from '../../core/values/access.js'
import { isContainer, isList, isString, type PlainMap } from '../../core/values/guards.js'
import { clone } from '../../data/clone.js'
import type { Result } from '../result.js'
import { unwrap } from './unwrap.js'

const LIST_MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/

/** Makes the function that puts `node` back as it is now. */
const snapshotOf = (node: object): (() => void) => {
  const properties = Object.getOwnPropertyDescriptors(node)
  return () => {
    for (const key of Reflect.ownKeys(node)) Reflect.deleteProperty(node, key)
    Object.defineProperties(node, properties)
  }
}

/**
 * A proxy of `object` that throws a `ValidationError` for a write, at any depth, that would make it invalid.
 * It stores a copy of what is written, so that no other reference can get around it.
 *
 * @example guarded({ n: 1 }, validator({ n: 0 })).n = 'x' // throws ValidationError
 */
export const guarded = <Target extends object>(object: Target, validate: (data: unknown) => Result): Target => {
  const proxies = new WeakMap<object, object>()
  const commit = <Outcome>(node: object, change: () => Outcome): Outcome => {
    const undo = snapshotOf(node)
    try {
      const outcome = change()
      unwrap(validate(object))
      return outcome
    } catch (error) {
      undo()
      throw error
    }
  }

  const traps: ProxyHandler<PlainMap> = {
    get: (node, key) => {
      const value = node[key as string]
      // A list method writes many times, and only the state at its end counts.
      if (isList(node) && isString(key) && LIST_MUTATORS.test(key)) {
        return (...args: unknown[]) =>
          watch(commit(node, () => Reflect.apply(value as () => unknown, node, clone(args))))
      }
      return Object.getOwnPropertyDescriptor(node, key)?.writable ? watch(value) : value
    },
    set: (node, key, value) => commit(node, () => (write(node, key as string, clone(value)), true)),
    deleteProperty: (node, key) => commit(node, () => delete node[key as string]),
    // A property that is defined may be impossible to take back.
    defineProperty: () => false,
    setPrototypeOf: () => false,
  }
  const watch = (value: unknown): unknown => {
    if (value !== object && !isContainer(value)) return value
    if (!proxies.has(value as object)) proxies.set(value as object, new Proxy(value as PlainMap, traps))
    return proxies.get(value as object)
  }

  unwrap(validate(object))
  return watch(object) as Target
}
