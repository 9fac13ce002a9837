import { compileFrom } from '../core/arguments.js'
import { commandFor } from '../core/command-for.js'
import type { Command } from '../core/protocol.js'
import { report } from '../core/report.js'
import { isNumber } from '../core/values/guards.js'
import { finite } from './totals.js'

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
