import { splitPath } from '../../core/path.js'
import { enter } from '../../core/scope.js'
import { readKeys } from '../../core/values/access.js'
import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { entryKey } from '../entry-key.js'
import { argumentListCommand } from '../lists.js'

/**
 * `[$GROUP, path, spec?]`: a map of lists, by each item's value at the path. An item with no such value is an error.
 *
 * @example transform([{ r: 'x' }, { r: 'y' }], ['`$GROUP`', 'r']) // => { x: [{ r: 'x' }], y: [{ r: 'y' }] }
 */
export const $GROUP = argumentListCommand('$GROUP', (path) => {
  if (!isString(path)) return
  const keys = splitPath(path)
  return (items, up) => {
    const scope = enter(items, up)
    const groups = new Map<string | undefined, unknown[]>()
    items.forEach((item, index) => {
      scope.key = index
      const key = entryKey(readKeys(item, keys), scope)
      if (!groups.get(key)?.push(item)) groups.set(key, [item])
    })
    groups.delete(undefined)
    return Object.fromEntries(groups)
  }
})

export const groupDescription: BuiltIn = {
  command: $GROUP,
  usage: '[$GROUP, path, spec?]',
  role: 'converter',
  pathTo: 'itemField',
  parameters: ['value', 'spec'],
  takes: 'list',
  gives: 'map',
}
