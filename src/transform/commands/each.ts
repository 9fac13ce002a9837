import { compile } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import { compileSource, mapItems } from '../source.js'

/**
 * `[$EACH, path, template]`: a list with the template's output for each item of the list or map at the path.
 *
 * @example transform({ users: [{ id: 1 }, { id: 2 }] }, ['`$EACH`', 'users', 'user-`.id`']) // => ['user-1', 'user-2']
 */
export const $EACH: Command<'$EACH'> = {
  name: '$EACH',
  list: (site, list) => {
    if (site.op === 'transform' && list.length === 3 && typeof list[1] === 'string' && list[1][0] !== '`') {
      const locate = compileSource(site, list[1])
      const template = compile({ ...site, item: true }, list[2], 2)
      return (value, scope) => mapItems(locate(value, scope), template)
    }
  },
}
