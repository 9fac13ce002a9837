import { hasPaths } from '../core/interpolate.js'
import { isObject } from '../core/values/guards.js'
import { kindOf } from '../core/values/kind-of.js'
import { faultSource, wrongTypeSource } from '../describe/code/containers.js'
import { quote } from '../describe/code/literal.js'
import type { Plan } from '../describe/code/plan.js'
import { validateOperation } from '../validate/operation.js'
import { checkFactsSource, dissectCheck } from './faults.js'
import type { Planner } from './plan.js'
import { planShape } from './shape.js'

const planCheck: Planner['check'] = (site, condition, compileIt, inner) => {
  const { test, factsFor } = dissectCheck(site, compileIt)
  return {
    pure: inner?.pure ?? true,
    dropsBlank: inner?.dropsBlank,
    defined: !test(undefined, { node: undefined, issues: [] }),
    write: (value, task) => {
      const { writer } = task
      const count = inner && !task.bail && writer.let('issues.length')
      const result = inner?.write(value, { ...task, verdictOnly: false }) ?? value
      const fault = faultSource(result, task, () => checkFactsSource(factsFor, result, writer))
      writer.add(`if(${count ? `issues.length===${count}&&` : ''}!${condition(result, writer)})${fault}`)
      return result
    },
  }
}

const planDefault = (literal: unknown): Plan => ({
  pure: true,
  defined: literal !== undefined,
  write: (value, task) => {
    const { writer } = task
    const expected = kindOf(literal)
    const hasType =
      {
        string: `typeof ${value}==="string"`,
        boolean: `typeof ${value}==="boolean"`,
        integer: `Number.isInteger(${value})`,
        decimal: `Number.isFinite(${value})`,
      }[expected] ?? `${writer.helper('kindOf')}(${value})===${quote(expected)}`
    const result = writer.let(`${value}??${writer.literal(literal)}`)
    writer.add(`if(${value}!=null&&!(${hasType}))${wrongTypeSource(value, task, expected)}`)
    return result
  },
})

export const validatePlanner: Planner = {
  operation: validateOperation,
  value: (site, spec, planOf) => (hasPaths(spec) || isObject(spec) ? planOf.closure(site) : planDefault(spec)),
  node: planShape,
  check: planCheck,
}
