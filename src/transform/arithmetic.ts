import { compileFrom } from '../core/arguments.js'
import { commandFor } from '../core/command-for.js'
import type { Command } from '../core/protocol.js'
import { report } from '../core/report.js'
import { isNumber } from '../core/values/guards.js'
import type { CodeForms } from '../describe/code/plan.js'
import { finite } from './totals.js'

/** The operator itself, where every operand is a plain path or a literal and the result is a number. Anything else is for the step. */
export const arithmeticCode = (operator: string): CodeForms => ({
  list: ({ inner, linked }) =>
    inner.every(({ pure }) => pure) && {
      pure: false,
      write: (value, task) => {
        const { writer } = task
        if (writer.compact) return linked.write(value, task)
        const operands = inner.map((plan) => writer.let(plan.write(value, task)))
        const result = writer.let(
          `${operands.map((operand) => `Number.isFinite(${operand})`).join('&&')}?${operands.join(operator)}:NaN`,
        )
        writer.block(`if(!Number.isFinite(${result}))`, () => writer.add(`${result}=${linked.write(value, task)};`))
        return result
      },
    },
})

/** Folds its operands from the left. A missing one makes the result missing. */
/* @__NO_SIDE_EFFECTS__ */
export const arithmetic = <Name extends string>(
  name: Name,
  operate: (left: number, right: number) => number,
): Command<Name> =>
  commandFor('transform', name, {
    list: (site, list) => {
      const steps = compileFrom(site, list, 1)
      return (
        steps.length > 0 &&
        ((value, scope) => {
          const count = scope.issues.length
          const operands = steps.map((step) => step(value, scope))
          if (operands.every(isNumber)) return finite(operands.reduce(operate), scope)
          const wrong = operands.find((operand) => operand !== undefined && !isNumber(operand))
          if (wrong !== undefined && scope.issues.length === count) report(wrong, scope, { expected: 'number' })
        })
      )
    },
  })
