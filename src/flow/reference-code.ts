import type { CodeRequest, Plan, Task } from '../describe/code/plan.js'
import { stepPlan, stepSource } from '../describe/code/steps.js'
import { defined } from '../describe/schema.js'
import { hasFields } from '../describe/spelling.js'
import { endsAtNull, findTarget, isRecursive } from './references.js'

/** A pure target as a function that gives up at the first fault. It then returns a helper, which no data holds. */
const writeBailingCall = (plan: Plan, value: string, { writer, bail, verdictOnly }: Task): string => {
  const gaveUp = writer.helper('tryStep')
  const name = writer.declare(plan, verdictOnly ? 'verdict' : 'output', 'data', () => {
    const result = plan.write('data', { writer, bail: `return ${gaveUp};`, verdictOnly, place: { node: 'data' } })
    writer.add(`return ${result};`)
  })
  const result = writer.let(`${name}(${value})`)
  writer.add(`if(${result}===${gaveUp})${bail}`)
  return result
}

/** Each target is a named function. Only a reference on a loop goes through the ordinary step, for its limits. */
export const planReference = ({ site, list, planning }: CodeRequest): Plan => {
  const target = findTarget(site, list[1] as string)
  if (!target) return { pure: true, write: () => 'undefined' }
  const known = planning.planOfTarget(target)
  // A function of its own finds a name only in a scope that lasts.
  const pure = !!known?.pure && !site.names
  const call = stepPlan(site, pure, (writer) => {
    const step = stepSource(planning.planOfTarget(target)!, writer)
    if (pure || !isRecursive(site, target)) return step
    const memory = planning.repeatsReferences ? `,${writer.helper('referenceMemory')}` : ''
    const flags = writer.literal(defined({ throws: site.throws, piped: site.piped }))
    writer.codes.add('depth')
    return writer.constant(
      `${writer.helper('followReference')}(${flags},${writer.constant(`{step:${step}}`)},()=>true,()=>${endsAtNull(site, target)}${memory})`,
    )
  })
  return {
    pure,
    dropsBlank: known ? known.dropsBlank : !hasFields(target.spec) && 'maybe',
    ...(pure && { defined: known!.defined, onNull: known!.onNull }),
    write: (value, task) => (pure && task.bail ? writeBailingCall(known!, value, task) : call.write(value, task)),
  }
}
