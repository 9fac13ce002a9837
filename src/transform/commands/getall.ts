import { toJSON } from '../../core/compile.js'
import { compilePath, countDots } from '../../core/path.js'
import type { Command, Site } from '../../core/protocol.js'
import { readAll, wildcardKeys } from '../../data/getall.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { readSource } from '../../describe/code/expressions.js'
import { dotOf } from '../../describe/code/place.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { placeAtPath } from '../source-code.js'

/** Where a path starts, as its dots or its name, and the keys from there. */
const partsOf = (site: Site, path: string): { start: string; keys: string[] } => {
  const keys = wildcardKeys(path)
  const dots = path.slice(0, countDots(path))
  return !dots && site.names?.includes(keys[0]) ? { start: keys[0], keys: keys.slice(1) } : { start: dots, keys }
}

/**
 * `[$GETALL, path]`: every value at a path in which `*` stands for each item, and `**` for any depth. Leading dots count as in any other path.
 *
 * @example transform({ o: [{ p: 1 }, { p: 2 }] }, [$GETALL, 'o[*].p']) // => [1, 2]
 */
export const $GETALL: Command<'$GETALL'> = {
  name: '$GETALL',
  toJSON,
  list: (site, list) => {
    const path = list[1]
    if (site.op !== 'transform' || list.length !== 2 || typeof path !== 'string' || path[0] === '`') return
    const { start, keys } = partsOf(site, path)
    const findStart = compilePath(site, start)
    return (value, scope) => readAll(findStart(value, scope), keys)
  },
}

/** Loops for a path whose wildcards each stand for one level. */
const planGetAll = ({ site, list }: CodeRequest): Plan | false => {
  const { start, keys } = partsOf(site, list[1] as string)
  if (keys.includes('**') || keys.length > 20) return false
  return {
    pure: true,
    defined: true,
    write: (_value, task) => {
      const { writer } = task
      const output = writer.let('[]')
      const visit = (node: string, [key, ...rest]: string[]): void => {
        if (key === undefined) return writer.add(`if(${node}!==undefined)${output}.push(${node});`)
        if (key !== '*') return visit(writer.let(readSource(writer, node, key)), rest)
        const item = writer.name()
        const ofMap = `${writer.helper('isMap')}(${node})?${writer.helper('keysAndItems')}(${node})[1]:[]`
        writer.block(`for(const ${item} of Array.isArray(${node})?${node}:${ofMap})`, () => visit(item, rest))
      }
      visit(placeAtPath(site, start, task, dotOf(task.place)).node, keys)
      return output
    },
  }
}

export const getallDescription: BuiltIn = {
  command: $GETALL,
  usage: '[$GETALL, path]',
  role: 'other',
  pathTo: 'field',
  parameters: ['value'],
  code: { list: planGetAll },
}
