import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { read, write } from '../../core/values/access.js'
import { isMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { entryKey } from '../entry-key.js'
import { listCommand } from '../lists.js'
import { keyClash } from '../renaming.js'

/**
 * `$FROMENTRIES`: a map from a list of `{key, value}`. Two entries with one key are an error.
 *
 * @example transform([{ key: 'a', value: 1 }], $FROMENTRIES) // => { a: 1 }
 */
export const $FROMENTRIES = listCommand('$FROMENTRIES', (items, up) => {
  const scope = enter(items, up)
  const indexes = new Map<string, number>()
  const map = {}
  for (const [index, item] of items.entries()) {
    scope.key = index
    const key = isMap(item)
      ? entryKey(item.key, scope)
      : void report(item, scope, { expected: 'a map with a key and a value' })
    if (key === undefined) continue
    if (indexes.has(key)) report(item, scope, keyClash(`item ${indexes.get(key)}`, `item ${index}`, key))
    else indexes.set(key, index)
    if (read(item, 'value') !== undefined) write(map, key, read(item, 'value'))
  }
  return map
})

export const fromentriesDescription: BuiltIn = {
  command: $FROMENTRIES,
  usage: '$FROMENTRIES',
  role: 'converter',
  takes: 'list',
  gives: 'map',
}
