import { hasArguments } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import { failSpec } from '../../core/errors.js'
import { wholePathIn } from '../../core/interpolate.js'
import { compilePath, isRarePath } from '../../core/path.js'
import type { Scope, Site, Step } from '../../core/protocol.js'
import { enter } from '../../core/scope.js'
import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { dotOf } from '../../describe/code/place.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { declaring, isName, runNamed } from '../names.js'
import { placeAtPath, writeItems, writeNamed } from '../source-code.js'
import { followToScope, mapItems } from '../source.js'

/** The step that gives a scope inside the source. After a path, dots lead up through the data, as they do in `$EACH`. */
const compileItems = (site: Site, source: unknown): Step => {
  const path = wholePathIn(source)
  if (path !== undefined) return compilePath(site, path, followToScope)
  const step = site.compile(site, source, 2)
  return (value, scope) => enter(step(value, scope), scope)
}

/**
 * `[$FOR, '@name', source, template]`: as `$EACH`, but `source` is any spec, and a path that starts with the name counts from the item.
 *
 * @example transform({ users: [{ id: 1 }] }, [$FOR, '@user', '`users`', { link: { to: '`@user.id`' } }]) // => [{ link: { to: 1 } }]
 */
export const $FOR = commandFor('transform', '$FOR', {
  list: (site, list) => {
    const [, name, source] = list
    if (!hasArguments(list, 3) || !isName(name)) return
    // Plain text, as `$EACH` takes its path, would have no items.
    if (isString(source) && !source.includes('`'))
      failSpec(site, `Put the source of $FOR in backticks, as \`${source}\`,`)
    const locate = compileItems(site, source)
    const step = site.compile(declaring({ ...site, item: true }, name), list[3], 3)
    const template: Step = (item, scope) => runNamed(name, scope.dot!, step, item, scope)
    return (value, scope) => mapItems(locate(value, scope) as Scope, template)
  },
})

const planFor = ({ site, list: [, name, source], inner }: CodeRequest): Plan | false => {
  const path = wholePathIn(source)
  const template = inner.at(-1)!
  return (
    !isRarePath(path ?? '') && {
      pure: inner.every(({ pure }) => pure),
      defined: true,
      write: (value, task) => {
        const { writer, place } = task
        const items =
          path === undefined
            ? { node: writer.let(inner[0].write(value, task)), up: place }
            : placeAtPath(site, path, task, dotOf(place))
        return writeItems(items, writer, (item, inside) =>
          writeNamed(name as string, item, inside, () => template.write(item.node, inside)),
        )
      },
    }
  )
}

export const forDescription: BuiltIn = {
  command: $FOR,
  usage: "[$FOR, '@name', source, template]",
  role: 'other',
  declaresName: true,
  parameters: ['value', 'spec'],
  code: { list: planFor },
}
