import { guardDepth } from '../../core/depth.js'
import { checkDepth } from '../../core/errors.js'
import type { Scope, Step } from '../../core/protocol.js'
import { read } from '../../core/values/access.js'
import { isCount, isList, isObject, isString, isStringList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentCheck } from '../check.js'
import { compileQuery } from '../query.js'

/**
 * `{$AT: [path, query, levels?]}`: as in MongoDB, the query matches a value at the path, and lists on the way are searched. So are `levels` of lists at its end, by default one.
 *
 * @example select([{ a: [{ b: [1, 2] }] }, { a: { b: 3 } }], keyed($AT, ['a.b', 2])).length // => 1
 */
export const $AT = argumentCheck(
  '$AT',
  () => 'a match',
  (site, argument) => {
    const [path, query, levels = 1] = isList(argument) ? argument : []
    const keys = isString(path) ? path.split('.') : path
    if (!isStringList(keys) || !isCount(levels)) return false
    const term = compileQuery(site, query, '`$AT`', 1)
    const mayInherit = keys.some((key) => key in [])

    // An index past the keys counts the levels of lists that have been opened.
    const reaches = (value: unknown, index: number, scope: Scope, depth: number): unknown => {
      if (index >= keys.length) {
        return (
          term(value, scope) ||
          (index < keys.length + levels &&
            isList(value) &&
            value.some((item) => reaches(item, index + 1, scope, depth)))
        )
      }
      return isList(value) && !/^\d+$/.test(keys[index])
        ? value.some((item) => (isObject(item) || depth > 1) && reaches(item, index, scope, checkDepth(depth + 1)))
        : reaches(read(value, keys[index], mayInherit), index + 1, scope, 1)
    }
    const test: Step = (value, scope) => reaches(value, 0, scope, 1)
    return guardDepth(site, test)
  },
)

export const atDescription: BuiltIn = {
  command: $AT,
  usage: '{$AT: [path, query, levels?]}',
  role: 'check',
  followsData: true,
  pathTo: 'field',
  parameters: ['value', 'spec'],
}
