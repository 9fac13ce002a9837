import { compileFrom } from '../../core/arguments.js'
import { chain } from '../../core/chain.js'
import { isCommand, toJSON } from '../../core/compile.js'
import type { Command, Site, Step } from '../../core/protocol.js'
import { enter } from '../../core/scope.js'
import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import type { Plan, PlanOf } from '../../describe/code/plan.js'
import { alters, inSequence, type Exported, type Exporter } from '../../describe/exporter.js'
import { partsFrom, type Part } from '../../describe/part.js'

/** In text with paths, `.` is the result of the step before. */
const withDot =
  (step: Step): Step =>
  (value, scope) =>
    step(value, { ...scope, dot: enter(value, scope) })

/**
 * `[$PIPE, ...steps]`: hands each step's result to the next, and stops at the first issue.
 *
 * @example validate(' Ada ', ['`$PIPE`', '`$TRIM`', '`$LOWER`']) // => 'ada'
 */
export const $PIPE: Command<'$PIPE'> = {
  name: '$PIPE',
  toJSON,
  list: (site, list) =>
    site.op !== 'select' &&
    list.length > 1 &&
    compileFrom({ ...site, piped: true }, list, 1).reduce((first, second, index) => {
      const spec = list[index + 1]
      return chain(first, isString(spec) && !isCommand(spec) ? withDot(second) : second)
    }),
}

/** A step that fills in for a missing value or null gives what the steps before it did not. */
const exportPipeStep = (exporter: Exporter, part: Part): Exported => {
  const exported = exporter.part(part)
  return exporter.io === 'output' && alters(exporter, part, exported) ? { ...exported, changes: true } : exported
}

const planPipe = (site: Site, list: unknown[], planOf: PlanOf): Plan => {
  const plans = list.slice(1).map((spec, index) => planOf({ ...site, piped: true }, spec, index + 1))
  return {
    pure: plans.every(({ pure }) => pure),
    defined: plans.at(-1)!.defined,
    dropsBlank: plans.some(({ dropsBlank }) => dropsBlank),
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

export const pipeDescription: BuiltIn = {
  command: $PIPE,
  usage: '[$PIPE, ...steps]',
  role: 'pipe',
  parameters: ['spec'],
  exportList: (exporter, part) =>
    partsFrom(part, 1)
      .map((step) => exportPipeStep(exporter, step))
      .reduce((first, second) => inSequence(exporter, part, first, second)),
  code: { list: planPipe },
}
