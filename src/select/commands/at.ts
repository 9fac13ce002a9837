import { argumentCheck } from '../../core/check.js'
import { failSpec } from '../../core/errors.js'
import type { Scope } from '../../core/protocol.js'
import { read } from '../../core/values/access.js'
import { isList, isMap, isString, isStringList } from '../../core/values/guards.js'
import { compileQuery } from '../operation.js'

/**
 * `{$AT: [path, query]}`: as in MongoDB, the query matches a value at the path or an item of it, and lists on the way are searched. A third item, `'whole'`, leaves the last list whole.
 *
 * @example select([{ a: [{ b: [1, 2] }] }, { a: { b: 3 } }], { '`$AT`': ['a.b', 2] }).length // => 1
 */
export const $AT = argumentCheck(
  '$AT',
  () => 'a match',
  (site, argument) => {
    const [path, query, whole] = isList(argument) ? argument : []
    const keys = isString(path) ? path.split('.') : path
    if (!isStringList(keys) || (whole ?? 'whole') !== 'whole')
      return failSpec(site, "Write {$AT: [path, query, 'whole'?]}")
    const term = compileQuery(site, query, '`$AT`', 1)
    const mayInherit = keys.some((key) => key in [])

    const reaches = (value: unknown, index: number, scope: Scope): unknown => {
      if (index === keys.length)
        return term(value, scope) || (!whole && isList(value) && value.some((item) => term(item, scope)))
      const key = keys[index]
      if (!isList(value)) return reaches(read(value, key, mayInherit), index + 1, scope)
      return /^\d+$/.test(key)
        ? reaches(read(value, key), index + 1, scope)
        : value.some((item) => isMap(item) && reaches(item, index, scope))
    }
    return (value, scope) => reaches(value, 0, scope)
  },
)
