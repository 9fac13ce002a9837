import { toJSON } from '../../core/compile.js'
import { countDots, isRarePath, splitPath } from '../../core/path.js'
import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { followKeys } from '../../describe/code/expressions.js'
import { climbPlace } from '../../describe/code/place.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { compileSource, mapItems, maybeSibling } from '../source.js'

/**
 * `[$EACH, path, template]`: a list with the template's output for each item of the list or map at the path.
 *
 * @example transform({ users: [{ id: 1 }, { id: 2 }] }, ['`$EACH`', 'users', 'user-`.id`']) // => ['user-1', 'user-2']
 */
export const $EACH: Command<'$EACH'> = {
  name: '$EACH',
  toJSON,
  list: (site, list) => {
    if (site.op === 'transform' && list.length === 3 && typeof list[1] === 'string' && list[1][0] !== '`') {
      const locate = compileSource(site, list[1])
      const template = site.compile({ ...site, item: true }, list[2], 2)
      return (value, scope) => mapItems(locate(value, scope), template)
    }
  },
}

const planEach = ({ site, list: [, source], inner: [template] }: CodeRequest): Plan | false => {
  const path = source as string
  // Where the source may be a sibling, what lies above the items is known only at run time.
  if (isRarePath(path) || maybeSibling(site, path)) return false
  return {
    pure: template.pure,
    defined: true,
    write: (value, { writer, place }) => {
      const items = followKeys(writer, climbPlace(writer, { node: value, up: place }, countDots(path)), splitPath(path))
      const { node } = items
      const keys = writer.let(
        `Array.isArray(${node})?undefined:${writer.helper('isMap')}(${node})?Object.keys(${node}).sort():[]`,
      )
      const output = writer.let('[]')
      const index = writer.name()
      writer.block(`for(let ${index}=0;${index}<(${keys}??${node}).length;${index}++)`, () => {
        const visiting = { ...items, key: writer.let(`${keys}?${keys}[${index}]:${index}`) }
        const item = writer.let(`${node}[${visiting.key}]`)
        const result = template.write(item, {
          writer,
          place: { ...visiting, dot: { node: item, key: visiting.key, up: visiting } },
        })
        writer.add(`if(${result}!==undefined)${output}.push(${result});`)
      })
      return output
    },
  }
}

export const eachDescription: BuiltIn = {
  command: $EACH,
  usage: '[$EACH, path, template]',
  role: 'other',
  pathTo: 'source',
  parameters: ['value', 'spec'],
  code: { list: planEach },
}
