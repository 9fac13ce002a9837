import { isCommand } from '../core/compile.js'
import type { Site } from '../core/protocol.js'
import { isString } from '../core/values/guards.js'
import { planOf, type Plan } from './plan.js'

/** `$PIPE`, for validate and transform alike. */
export const planPipe = (site: Site, list: unknown[]): Plan => {
  const plans = list.slice(1).map((spec, index) => planOf(site, spec, index + 1))
  return {
    pure: plans.every(({ pure }) => pure),
    defined: plans.at(-1)!.defined,
    write: (value, task) => {
      const { writer, place, bail } = task
      const result = writer.let(value)
      const mayReport = !bail && (site.op === 'validate' || plans.some(({ pure }) => !pure))
      const count = mayReport && writer.let('issues.length')
      plans.forEach((plan, index) => {
        const spec = list[index + 1]
        writer.block(count && index ? `if(issues.length===${count}&&issues[${count}-1]?.code!=="limit")` : '', () => {
          const input = writer.let(result)
          const dot =
            index && isString(spec) && !isCommand(spec)
              ? { node: input, key: place.key, up: { ...place, dot: undefined } }
              : place.dot
          const verdictOnly = task.verdictOnly && index === plans.length - 1
          writer.add(`${result}=${plan.write(input, { ...task, verdictOnly, place: { ...place, dot } })};`)
        })
      })
      return result
    },
  }
}
