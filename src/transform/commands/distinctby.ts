import { splitPath } from '../../core/path.js'
import { readKeys } from '../../core/values/access.js'
import { isString } from '../../core/values/guards.js'
import { valueSet } from '../../data/values/value-set.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentListCommand } from '../lists.js'

/**
 * `[$DISTINCTBY, path, spec?]`: the first of the items that have equal values at the path. Those that have none there all stay.
 *
 * @example transform([{ n: 1, a: 1 }, { n: 1, a: 2 }], [$DISTINCTBY, 'n']) // => [{ n: 1, a: 1 }]
 */
export const $DISTINCTBY = argumentListCommand('$DISTINCTBY', (path) => {
  if (!isString(path) || path.includes('`')) return
  const keys = splitPath(path)
  return (items) => {
    const seen = valueSet()
    return items.filter((item) => {
      const value = readKeys(item, keys)
      return value === undefined || seen.add(value)
    })
  }
})

export const distinctbyDescription: BuiltIn = {
  command: $DISTINCTBY,
  usage: '[$DISTINCTBY, path, spec?]',
  role: 'converter',
  pathTo: 'itemField',
  parameters: ['value', 'spec'],
  takes: 'list',
  gives: 'list',
}
