import { splitPath } from '../../core/path.js'
import { enter } from '../../core/scope.js'
import { readKeys } from '../../core/values/access.js'
import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { readSource } from '../../describe/code/expressions.js'
import { scopeSource } from '../../describe/code/place.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { entryKey } from '../entry-key.js'
import { planOverList, writeEachItem } from '../list-code.js'
import { argumentListCommand } from '../lists.js'

/**
 * `[$GROUP, path, spec?]`: a map of lists, by each item's value at the path. An item with no such value is an error.
 *
 * @example transform([{ r: 'x' }, { r: 'y' }], [$GROUP, 'r']) // => { x: [{ r: 'x' }], y: [{ r: 'y' }] }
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

const planGroup = ({ list, linked }: CodeRequest): Plan =>
  planOverList(linked, (items, { writer, place }) => {
    const groups = writer.let('new Map')
    const output = writer.let('{}')
    writeEachItem(items, writer, (item, index) => {
      const found = splitPath(list[1] as string).reduce((node, key) => writer.let(readSource(writer, node, key)), item)
      const scope = scopeSource({ node: items, key: index, up: place })
      const key = writer.let(`typeof ${found}==="string"?${found}:${writer.helper('entryKey')}(${found},${scope})`)
      const group = writer.let(`${groups}.get(${key})`)
      writer.add(`if(${group})${group}.push(${item});`)
      writer.add(
        `else if(${key}!==undefined){${groups}.set(${key},${group}=[${item}]);${writer.helper('write')}(${output},${key},${group});}`,
      )
    })
    return output
  })

export const groupDescription: BuiltIn = {
  command: $GROUP,
  usage: '[$GROUP, path, spec?]',
  role: 'converter',
  pathTo: 'itemField',
  parameters: ['value', 'spec'],
  takes: 'list',
  gives: 'map',
  code: { list: planGroup },
}
