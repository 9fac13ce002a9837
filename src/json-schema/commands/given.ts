import { compileFrom, hasArguments } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import { passes } from '../../core/trial.js'
import type { BuiltIn } from '../../describe/built-in.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { writeIfPasses } from '../../describe/code/verdict.js'
import { anyOfExported, type Exported, type Exporter } from '../../describe/exporter.js'
import { partAt, partsFrom, type Part } from '../../describe/part.js'

/**
 * `[$GIVEN, spec, then, else]`: `then` if the value itself passes `spec`. It is JSON Schema's `if`.
 *
 * @example validate(5, [$GIVEN, $NUMBER, keyed($GT, 0), $TEXT]) // => 5
 */
export const $GIVEN = commandFor('validate', '$GIVEN', {
  list: (site, list) => {
    if (!hasArguments(list, 3)) return
    const condition = site.compile({ ...site, defer: undefined, mayEnd: true }, list[1], 1)
    const [whenTrue, whenFalse] = compileFrom({ ...site, mayEnd: true }, list, 2)
    return (value, scope) => (passes(condition, value, scope) ? whenTrue : whenFalse)(value, scope)
  },
})

const exportGiven = (exporter: Exporter, part: Part): Exported => {
  const branches = partsFrom(part, 2).map((branch) => exporter.part(branch))
  const merged = anyOfExported(branches)
  // A changed value no longer tells which branch it took.
  if (exporter.io === 'output' && merged.changes) return merged
  const [condition, isExact] = exporter.exactly(() => exporter.side('input').part(partAt(part, 1)).schema)
  return isExact ? { ...merged, schema: { if: condition, then: branches[0].schema, else: branches[1].schema } } : merged
}

const planGiven = ({ inner: [condition, ...branches] }: CodeRequest): Plan | false =>
  condition.pure && {
    pure: branches.every(({ pure }) => pure),
    defined: branches.every(({ defined }) => defined),
    dropsBlank: branches.some(({ dropsBlank }) => dropsBlank) && 'maybe',
    onNull: branches[0].onNull === branches[1].onNull ? branches[0].onNull : undefined,
    write: (value, task) => {
      const { writer } = task
      const holds = writer.let('false')
      const result = writer.let()
      writeIfPasses(condition, value, task, `${holds}=true;`)
      for (const [index, head] of [`if(${holds})`, 'else'].entries())
        writer.block(head, () => writer.add(`${result}=${branches[index].write(value, task)};`))
      return result
    },
  }

export const givenDescription: BuiltIn = {
  command: $GIVEN,
  usage: '[$GIVEN, spec, then, else]',
  role: 'other',
  parameters: ['spec'],
  code: { list: planGiven },
  exportList: exportGiven,
}
