import type { Facts, Site } from '../../core/protocol.js'
import { faultSource } from './containers.js'
import { quote } from './literal.js'
import type { Check, Plan } from './plan.js'
import { allPlansGive } from './terms.js'
import type { Writer } from './writer.js'

export const factsSource = (writer: Writer, { message, code = 'type', ...facts }: Facts): string => {
  writer.codes.add(code)
  const source = writer.literal(code === 'type' ? facts : { code, ...facts })
  return message
    ? `${source.slice(0, -1)},message:place=>${message('\0').split('\0').map(quote).join('+place+')}}`
    : source
}

/** Source text for the facts of a check that the variable `value` has failed. */
export const checkFactsSource = (
  { factsFor, marks = [] }: Omit<Check, 'condition'>,
  value: string,
  writer: Writer,
): string => {
  const factsOf = (sample: unknown): string => factsSource(writer, factsFor(sample))
  const choose = (cases: [sample: unknown, condition: string][], otherwise: string): string =>
    cases.reduce(
      (rest, [sample, condition]) => (factsOf(sample) === otherwise ? rest : `${condition}?${factsOf(sample)}:${rest}`),
      otherwise,
    )
  const marked = marks.map((mark): [string, string] => [mark, `${value}.includes(${quote(mark)})`])
  const ofOthers = choose([[null, `${value}==null`]], factsOf(0))
  const isAlike = ['x', ...marks].every((sample) => factsOf(sample) === factsOf(0))
  const empty: [string, string] = ['', `${value}===""`]
  if (isAlike) return factsOf('') === factsOf(0) ? ofOthers : `${empty[1]}?${factsOf('')}:${ofOthers}`
  return `typeof ${value}==="string"?${choose([empty, ...marked], factsOf('x'))}:${ofOthers}`
}

/** Checks of which the first to fail is reported. */
export const planChecks = (checks: Check[], defined?: boolean): Plan => ({
  pure: true,
  onNull: 'kept',
  defined,
  checks,
  write: (value, task) => {
    const { writer } = task
    const tests = checks.map(
      (check) =>
        `if(!${check.condition(value, writer)})${faultSource(value, task, () => checkFactsSource(check, value, writer))}`,
    )
    writer.add(tests.join('else '))
    return value
  },
})

/** `chain`, as code: `second` works on the result of `first`, unless that had an issue. */
export const inTurn = (site: Site, first: Plan | undefined, second: Plan): Plan => {
  if (!first || first.checks?.length === 0) return second
  if (site.op === 'select') return allPlansGive(true, [first, second])
  if (first.checks && second.checks)
    return planChecks([...first.checks, ...second.checks], first.defined || second.defined)
  return {
    pure: first.pure && second.pure,
    defined: second.defined || (first.defined && !!second.checks),
    dropsBlank: first.dropsBlank || (second.dropsBlank && 'maybe'),
    onNull: second.onNull === 'kept' && first.onNull === 'kept' ? 'kept' : undefined,
    write: (value, task) => {
      const { writer, bail } = task
      const count = !bail && (site.op === 'validate' || !first.pure) && writer.let('issues.length')
      const result = writer.let(first.write(value, { ...task, verdictOnly: false }))
      // A full list hides a failure, which only a user's code could mind.
      const hasRoom = second.pure ? '' : `&&(!${count}||issues[${count}-1].code!=="limit")`
      writer.block(count ? `if(issues.length===${count}${hasRoom})` : '', () =>
        writer.add(`${result}=${second.write(second.checks ? result : writer.let(result), task)};`),
      )
      return result
    },
  }
}
