import { hasArguments } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import type { Step } from '../../core/protocol.js'
import { enter } from '../../core/scope.js'
import type { PlainMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { isMapSpec } from '../../describe/spelling.js'
import { declaring, isName, runNamed } from '../names.js'
import { writeNamed } from '../source-code.js'

/**
 * `[$LET, {'@name': spec}, spec]`: names values, each worked out once. A later one may use an earlier one.
 *
 * @example transform([1, 3], [$LET, { '@all': $SUM }, [$FOR, '@n', '`.`', [$DIV, '`@n`', '`@all`']]]) // => [0.25, 0.75]
 */
export const $LET = commandFor('transform', '$LET', {
  list: (site, list) => {
    const specs = list[1]
    if (!hasArguments(list, 2) || !isMapSpec(specs) || !Object.keys(specs).every(isName)) return
    let inside = site
    const steps = Object.keys(specs).map((name) => {
      const step = site.compile(inside, specs[name], 1, name)
      inside = declaring(inside, name)
      return [name, step] as const
    })
    return steps.reduceRight(
      (body: Step, [name, step]): Step =>
        (value, scope) =>
          runNamed(name, enter(step(value, scope), scope), body, value, scope),
      site.compile(inside, list[2], 2),
    )
  },
})

const planLet = ({ list, inner }: CodeRequest): Plan =>
  Object.keys(list[1] as PlainMap).reduceRight(
    (body: Plan, name, index): Plan => ({
      pure: body.pure && inner[index].pure,
      defined: body.defined,
      write: (value, task) => {
        const inside = { node: task.writer.let(inner[index].write(value, task)), up: task.place }
        return writeNamed(name, inside, task, () => body.write(value, task))
      },
    }),
    inner.at(-1)!,
  )

export const letDescription: BuiltIn = {
  command: $LET,
  usage: "[$LET, {'@name': spec}, spec]",
  role: 'other',
  parameters: ['specMap', 'spec'],
  code: { list: planLet },
}
