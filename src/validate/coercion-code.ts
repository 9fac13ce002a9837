import { fieldPath, findFieldReader } from '../checks/operand.js'
import { conversionSource, unlessRefused } from '../converters/code.js'
import { toBoolean } from '../converters/conversions/boolean.js'
import type { Conversion } from '../converters/convert.js'
import type { Site } from '../core/protocol.js'
import { isString } from '../core/values/guards.js'
import { quote } from '../describe/code/literal.js'
import type { Plan } from '../describe/code/plan.js'
import { stepPlan, stepSource } from '../describe/code/steps.js'
import type { Writer } from '../describe/code/writer.js'
import type { Coercion } from '../describe/layout.js'
import { conversionFor } from './coercion.js'
import { asList, asRows } from './rows.js'

// `coercing-site.ts` as code: which conversion a piece needs is decided here, and only that one is called.

/** `plan`, after text has gone through a conversion. `source` is for one that has no name of its own. */
export const planFromText = (
  conversion: Conversion | undefined,
  plan: Plan,
  source?: (writer: Writer) => string,
): Plan =>
  conversion
    ? {
        pure: plan.pure,
        defined: plan.defined,
        dropsBlank: source ? 'maybe' : 'always',
        write: (value, task) => {
          const { writer } = task
          const text = conversion === toBoolean ? writer.let(`${writer.helper('lastOfRepeats')}(${value})`) : value
          const convert = source?.(writer) ?? conversionSource(conversion, writer)
          const converted = writer.let(`typeof ${text}==="string"?${convert}(${text}):${value}`)
          return unlessRefused(value, converted, task, () => plan.write(converted, task))
        },
      }
    : plan

export const planReshaped = (reshape: Conversion, plan: Plan): Plan => ({
  ...plan,
  checks: undefined,
  fields: undefined,
  write: (value, task) =>
    plan.write(task.writer.let(`${value}==null?${value}:${task.writer.shared(reshape)}(${value})`), task),
})

export const planTrimmed = (plan: Plan): Plan => ({
  ...plan,
  checks: undefined,
  write: (value, task) => plan.write(task.writer.let(`typeof ${value}==="string"?${value}.trim():${value}`), task),
})

/** The plan of a command, with its value converted first. `args` are the arguments of that command. */
export const planConverting = (site: Site, plan: Plan, coercion: Coercion | undefined, args: unknown[]): Plan => {
  if (coercion === 'list' || coercion === 'rows') return planReshaped(coercion === 'list' ? asList : asRows, plan)
  if (coercion === 'argument' && isString(fieldPath(args[0]))) {
    const reader = findFieldReader(site, args[0])
    return stepPlan(site, false, (writer) => {
      const stub = `{op:"validate",commandOf:()=>${writer.shared(reader)}}`
      writer.codes.add('*')
      return writer.constant(
        `${writer.helper('converting')}(${stub},${stepSource(plan, writer)},"argument",${writer.literal(args.slice(0, 1))})`,
      )
    })
  }
  const picksOption = coercion === 'options' || coercion === 'otherOptions' || coercion === 'arguments'
  const ofOptions = (writer: Writer): string =>
    writer.constant(
      `${writer.helper('conversionFor')}(${quote(coercion!)},${writer.literal(coercion === 'arguments' ? args : [args[0]])})`,
    )
  return planFromText(conversionFor(coercion, args), plan, picksOption ? ofOptions : undefined)
}
