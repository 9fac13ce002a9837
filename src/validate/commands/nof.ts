import { compileFrom } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import type { JsonSchema } from '../../core/description.js'
import type { Command, Facts } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { firstDraft, trial } from '../../core/trial.js'
import type { Bounds } from '../../data/values/bounds.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { factsSource } from '../../describe/code/checks.js'
import { faultSource } from '../../describe/code/containers.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { writeIfPasses } from '../../describe/code/verdict.js'
import { either } from '../../describe/combine.js'
import { exportNegation, type Exporter } from '../../describe/exporter.js'
import { partAt, partsFrom, type Part } from '../../describe/part.js'
import { countRange, describeBounds } from '../../checks/bounds.js'
import { withConversions } from '../converted.js'

const wrongCount = (argument: unknown): Facts => ({
  code: '$NOF',
  expected: `a match for ${describeBounds(argument as Bounds)}`,
  argument,
})

/**
 * `[$NOF, n or {min, max}, ...specs]`: that many of the specs accept the value, which stays as it is.
 *
 * @example validate(1.5, [$NOF, 1, $NUMBER, $INTEGER]) // => 1.5
 */
export const $NOF: Command<'$NOF'> = {
  name: '$NOF',
  toJSON,
  list: (site, list) => {
    const argument = list[1]
    const range = site.op === 'validate' && list.length > 2 && countRange(argument)
    if (!range) return
    const [min, max] = range
    // An answer that comes later would be too late to count.
    const steps = compileFrom({ ...site, defer: undefined, mayEnd: true }, list, 2)
    const facts = wrongCount(argument)
    return (value, scope) => {
      let count = 0
      let output = value
      for (const step of steps) {
        const tried = trial(step, value, scope, firstDraft)
        if (!tried.issues.length && !count++ && site.coerce) output = withConversions(value, tried.output)
      }
      return count >= min && count <= max ? output : report(value, scope, facts)
    }
  },
}

const exportCount = (exporter: Exporter, part: Part): JsonSchema => {
  const [min, max] = countRange(partAt(part, 1).spec) as number[]
  const exportAll = (): JsonSchema[] => partsFrom(part, 2).map((each) => exporter.side('input').part(each).schema)
  const count = (part.spec as unknown[]).length - 2
  const atLeast = (schemas: JsonSchema[]): JsonSchema =>
    min > count ? { not: {} } : min > 1 && min === count ? { allOf: schemas } : min ? either(schemas) : {}
  if (!max) return exportNegation(exporter, () => either(exportAll()))
  if (min === 1 && max === 1) {
    const [schemas, isExact] = exporter.exactly(exportAll)
    return isExact ? { oneOf: schemas } : atLeast(schemas)
  }
  if (max < count || (min > 1 && min < count)) exporter.giveUp(part, 'this count of $NOF')
  return atLeast(exportAll())
}

const planCount = ({ site, list: [, argument], inner, linked }: CodeRequest): Plan | false =>
  !site.coerce &&
  linked.pure && {
    pure: true,
    onNull: 'kept',
    write: (value, task) => {
      const { writer } = task
      const [min, max] = countRange(argument) as number[]
      const count = writer.let('0')
      for (const plan of inner) writeIfPasses(plan, value, task, `${count}++;`)
      writer.add(
        `if(${count}<${min}||${count}>${max})${faultSource(value, task, () => factsSource(writer, wrongCount(argument)))}`,
      )
      return value
    },
  }

export const nofDescription: BuiltIn = {
  command: $NOF,
  usage: '[$NOF, n or {min, max}, ...specs]',
  role: 'other',
  parameters: ['value', 'spec'],
  code: { list: planCount },
  exportList: (exporter, part) => ({ schema: exportCount(exporter, part) }),
}
