import type { Site } from '../../core/protocol.js'
import { scopeSource } from './place.js'
import type { Plan } from './plan.js'
import type { Writer } from './writer.js'

// The way from generated code to an ordinary step, and back.

/** The plan that calls a step. It is `pure` if that looks at nothing but its value. */
export const stepPlan = (site: Site, pure: boolean, stepIn: (writer: Writer) => string): Plan => ({
  pure,
  dropsBlank: 'maybe',
  write: (value, { writer, place, bail }) => {
    for (const named of writer.named) named.isShared = true
    if (pure && bail) {
      const tried = writer.let(`${writer.helper('tryStep')}(${stepIn(writer)},${value})`)
      writer.add(`if(${tried}.issues.length)${bail}`)
      return writer.let(`${tried}.output`)
    }
    const result = writer.let(`${stepIn(writer)}(${value},${scopeSource(place)})`)
    if (bail && site.op === 'validate') writer.add(`if(issues.length)${bail}`)
    return result
  },
})

/** Declares a plan as an ordinary step, and gives its name. */
export const stepSource = (plan: Plan, writer: Writer): string =>
  writer.declare(plan, 'step', 'data,scope', () => {
    writer.add('const{issues}=scope;')
    writer.add(`return ${plan.write('data', { writer, place: { node: 'scope.node', built: 'scope' } })};`)
  })

/** `usual`, unless `isRare` holds for the value. Where bytes count, `general` does it all. */
export const usually = (usual: Plan, general: Plan, isRare: (value: string) => string): Plan => ({
  ...general,
  write: (value, task) => {
    const { writer } = task
    if (writer.compact) return general.write(value, task)
    const result = writer.let()
    writer.block(`if(${isRare(value)})`, () => writer.add(`${result}=${general.write(value, task)};`))
    writer.block('else', () => writer.add(`${result}=${usual.write(value, task)};`))
    return result
  },
})
