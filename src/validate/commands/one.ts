import { choosing, compileFrom } from '../../core/arguments.js'
import { isAnyCommand, toJSON } from '../../core/compile.js'
import type { Command, Facts, Nestable, Site } from '../../core/protocol.js'
import { isList, isPlain } from '../../core/values/guards.js'
import { listExcerpt } from '../../data/values/list-excerpt.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { scopeSource } from '../../describe/code/place.js'
import { closurePlan, stepSource, type Plan, type PlanOf } from '../../describe/code/plan.js'
import { anyOfExported } from '../../describe/exporter.js'
import { partsFrom } from '../../describe/part.js'
import { nestedIn } from '../../describe/spelling.js'
import { firstThatAccepts } from '../choice.js'

/** A spec as its backtick form would show in a message. */
const asText = (spec: unknown): unknown => {
  const part = isAnyCommand(spec) || nestedIn(spec) ? ((spec as Nestable).toJSON?.() ?? spec) : spec
  if (isList(part)) return part.map(asText)
  return isPlain(part) && !('~standard' in part)
    ? Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, asText(inner)]))
    : part
}

const noAlternative = (specs: unknown[]): Facts => ({
  code: '$ONE',
  expected: `one of ${listExcerpt(specs.map(asText))}`.replace(/`\$(\w+)`/g, (_whole, name) => name.toLowerCase()),
})

/**
 * `[$ONE, ...specs]`: the output of the first alternative that accepts the value.
 *
 * @example validate(null, ['`$ONE`', '`$STRING`', '`$NULL`']) // => null
 */
export const $ONE: Command<'$ONE'> = {
  name: '$ONE',
  toJSON,
  list: (site, list) => {
    if (site.op !== 'validate' || list.length < 2) return
    const steps = compileFrom(
      choosing(
        site,
        list.slice(1).map((_spec, index) => [index + 1]),
      ),
      list,
      1,
    )
    return firstThatAccepts(steps, () => noAlternative(list.slice(1)))
  },
}

/** Tries pure alternatives in turn. If all fail, the closure tries them again to choose the issues. Where bytes count, the ordinary choice runs their code. */
const planOne = (site: Site, list: unknown[], planOf: PlanOf): Plan | false => {
  const plans = list.slice(1).map((spec, index) => planOf({ ...site, choices: [] }, spec, index + 1))
  return (
    plans.every(({ pure }) => pure) && {
      pure: true,
      write: (value, task) => {
        const { writer } = task
        if (writer.compact && !task.bail) {
          const steps = plans.map((plan) => stepSource(plan, writer))
          const choice = writer.constant(
            `${writer.helper('firstThatAccepts')}([${steps}],()=>(${writer.literal(noAlternative(list.slice(1)))}))`,
          )
          return writer.let(`${choice}(${value},${scopeSource(task.place)})`)
        }
        const result = writer.let()
        const filled = writer.let()
        const done = writer.name()
        writer.block(`${done}:`, () => {
          for (const plan of plans) {
            const next = writer.name()
            writer.block(`${next}:`, () => {
              const output = plan.write(value, { ...task, bail: `break ${next};` })
              // A default would fill in for null, but a later alternative may take it as it is.
              writer.add(
                `if(${value}!==null||${output}===null){if(${value}!==undefined)${result}=${output};break ${done};}`,
              )
              writer.add(`${filled}??=[${output}];`)
            })
          }
          writer.add(`if(${filled})${result}=${filled}[0];`)
          writer.block('else', () => writer.add(task.bail ?? `${result}=${closurePlan(site).write(value, task)};`))
        })
        return result
      },
    }
  )
}

export const oneDescription: BuiltIn = {
  command: $ONE,
  usage: '[$ONE, ...specs]',
  role: 'union',
  parameters: ['spec'],
  exportList: (exporter, part) => anyOfExported(partsFrom(part, 1).map((each) => exporter.part(each))),
  code: { list: planOne },
}
