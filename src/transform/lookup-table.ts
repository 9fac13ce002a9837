import { splitPath } from '../core/path.js'
import type { Scope } from '../core/protocol.js'
import { report } from '../core/report.js'
import { cacheOf } from '../core/scope.js'
import { read, readKeys } from '../core/values/access.js'
import { isList, isMap, isObject, tagOf } from '../core/values/guards.js'
import { valueSet } from '../data/values/value-set.js'
import { entryKey } from './entry-key.js'

/** Finds the first item with a value. */
export type Index = (value: unknown) => unknown

const indexList = (items: unknown[], keys: string[]): Index => {
  const [byScalar, byObject] = [new Map(), new Map()]
  const { keyOf } = valueSet()
  // From the end, so that the first of equal ones stays.
  for (let index = items.length; index--;) {
    const value = readKeys(items[index], keys)
    if (isObject(value)) byObject.set(keyOf(value, true), items[index])
    else if (value !== undefined) byScalar.set(value, items[index])
  }
  return (value) => (isObject(value) ? byObject.get(keyOf(value, false)) : byScalar.get(value))
}

/** The index of a list by a field, which is made once in a run. A list that the run drops takes its index along. */
export const indexFor = (items: unknown[], field: string, scope: Scope): Index => {
  const byField = cacheOf<WeakMap<object, Index>>(indexFor, scope)
  const byList = byField.get(field) ?? byField.set(field, new WeakMap()).get(field)!
  return byList.get(items) ?? byList.set(items, indexList(items, splitPath(field))).get(items)!
}

export const lookUp = (table: unknown, key: unknown, field: string | undefined, scope: Scope): unknown => {
  if (table == null) return
  if (field !== undefined)
    return isList(table) ? indexFor(table, field, scope)(key) : void report(table, scope, { expected: 'list' })
  if (tagOf(table) === '[object Map]') return (table as Map<unknown, unknown>).get(key)
  if (!isMap(table))
    return void report(
      table,
      scope,
      isList(table) ? { expected: 'map', hint: 'For a list, name the field to match' } : { expected: 'map' },
    )
  const name = key == null ? undefined : entryKey(key, scope)
  return name === undefined ? name : read(table, name)
}
