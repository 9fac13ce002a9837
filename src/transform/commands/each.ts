import { toJSON } from '../../core/compile.js'
import { isRarePath } from '../../core/path.js'
import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { placeAtPath, writeItems } from '../source-code.js'
import { compileSource, mapItems, maybeSibling } from '../source.js'

/**
 * `[$EACH, path, template]`: a list with the template's output for each item of the list, map, Set or Map at the path.
 *
 * @example transform({ users: [{ id: 1 }, { id: 2 }] }, [$EACH, 'users', 'user-`.id`']) // => ['user-1', 'user-2']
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
    write: (value, task) =>
      writeItems(placeAtPath(site, path, task, { node: value, up: task.place }), task.writer, (item, inside) =>
        template.write(item.node, inside),
      ),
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
