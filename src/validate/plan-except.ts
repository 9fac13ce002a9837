import type { Site } from '../core/protocol.js'
import { closurePlan, isBlankSource, type Plan, type PlanOf } from '../describe/code/plan.js'

/** A command that lets one value through, and hands any other to its spec. */
export const planExcept = (site: Site, list: unknown[], planOf: PlanOf, exception: string): Plan => {
  const inner = planOf(site, list[1], 1)
  const mayBlankOut = !inner.pure || inner.dropsBlank
  return {
    pure: inner.pure,
    dropsBlank: inner.dropsBlank,
    defined: exception === 'null' && inner.defined,
    write: (value, task) => {
      const { writer } = task
      const result = writer.let(value)
      // A converter may turn blank text into a missing value, which the closure knows how to take.
      if (mayBlankOut)
        writer.block(`if(${isBlankSource(value)})`, () =>
          writer.add(`${result}=${closurePlan(site, inner.pure).write(value, task)};`),
        )
      writer.block(`${mayBlankOut ? 'else ' : ''}if(${value}!==${exception})`, () =>
        writer.add(`${result}=${inner.write(value, task)};`),
      )
      return result
    },
  }
}
