import type { Facts, Site } from '../core/protocol.js'
import { isList } from '../core/values/guards.js'
import { factsSource, planChecks } from '../describe/code/checks.js'
import { faultSource } from '../describe/code/containers.js'
import { quote } from '../describe/code/literal.js'
import type { Check, Plan, Task } from '../describe/code/plan.js'
import { stepPlan, stepSource } from '../describe/code/steps.js'
import { MISMATCHES } from './choice.js'

// `choice.ts` as code.

/** A choice between single checks is one check. */
const asOneCheck = (checks: Check[], facts: Facts): Check => ({
  condition: (value, writer) => `(${checks.map(({ condition }) => condition(value, writer)).join('||')})`,
  marks: checks.flatMap(({ marks }) => marks ?? []),
  factsFor: (value) => {
    const typed = checks
      .map(({ factsFor }) => factsFor(value))
      .filter(({ code = 'type' }) => !MISMATCHES.includes(code))
    return value != null && typed.length === 1 ? typed[0] : facts
  },
})

/** The only values that a plan accepts, if any other rules its alternative out. */
const exactValuesOf = (plan?: Plan): unknown[] | undefined => {
  const facts = plan?.checks?.length === 1 ? plan.checks[0].factsFor(0) : undefined
  return facts?.code === '$EXACT' ? (facts.argument as unknown[]) : undefined
}

/** A field whose value leaves at most one of the alternatives, with the values of each. */
const findTag = (plans: Plan[]): { field: string; values: unknown[][] } | undefined => {
  for (const field of plans[0].fields?.keys() ?? []) {
    const values = plans.map(({ fields }) => exactValuesOf(fields?.get(field)))
    if (!(field in {}) && values.every(isList) && new Set(values.flat()).size === values.flat().length)
      return { field, values }
  }
}

/** Tries pure alternatives in turn, where no issue is wanted. */
const writeTrials = (plans: Plan[], value: string, task: Task): string => {
  const { writer } = task
  const result = writer.let()
  const filled = !task.verdictOnly && writer.let()
  const done = writer.name()
  writer.block(`${done}:`, () => {
    for (const plan of plans) {
      const next = writer.name()
      writer.block(`${next}:`, () => {
        const output = plan.write(value, { ...task, bail: `break ${next};` })
        if (!filled) return writer.add(`break ${done};`)
        // A default would fill in for null, but a later alternative may take it as it is.
        writer.add(`if(${value}!==null||${output}===null){if(${value}!==undefined)${result}=${output};break ${done};}`)
        writer.add(`${filled}??=[${output}];`)
      })
    }
    writer.add(filled ? `if(${filled})${result}=${filled}[0];else ${task.bail}` : task.bail!)
  })
  return result
}

export const planChoice = (site: Site, plans: Plan[], facts: Facts): Plan => {
  if (plans.every(({ checks }) => checks?.length === 1))
    return planChecks(
      [
        asOneCheck(
          plans.flatMap(({ checks }) => checks!),
          facts,
        ),
      ],
      plans.every(({ defined }) => defined),
    )
  const pure = plans.every((plan) => plan.pure)
  const tag = pure && findTag(plans)

  const writeAmong = (some: Plan[], value: string, task: Task): string => {
    if (pure && task.bail) return writeTrials(some, value, task)
    return stepPlan(site, pure, (writer) => {
      const steps = some.map((plan) => stepSource(plan, writer))
      const makeFacts = writer.constant(`()=>(${factsSource(writer, facts)})`)
      return writer.constant(`${writer.helper('firstThatAccepts')}([${steps}],${makeFacts})`)
    }).write(value, task)
  }

  return {
    pure,
    onNull: plans.every(({ onNull }) => onNull === 'kept') ? 'kept' : undefined,
    dropsBlank: plans.some(({ dropsBlank }) => dropsBlank) && 'maybe',
    write: (value, task) => {
      const { writer } = task
      // A trial that stops at a low limit may not get as far as the tag.
      if (!tag || writer.compact || (site.maxIssues !== undefined && !task.bail)) return writeAmong(plans, value, task)
      const result = writer.let(value)
      writer.block(`switch(${value}?.[${quote(tag.field)}])`, () => {
        plans.forEach((plan, index) =>
          writer.block(tag.values[index].map((each) => `case ${writer.literal(each)}:`).join(''), () =>
            writer.add(`${result}=${writeAmong([plan], value, task)};break;`),
          ),
        )
        writer.add(`default:${faultSource(value, task, () => factsSource(writer, facts))}`)
      })
      return result
    },
  }
}
