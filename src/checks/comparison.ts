import type { Command } from '../core/protocol.js'
import { isMap } from '../core/values/guards.js'
import { dateBound, isOrdered } from './bounds.js'
import { argumentCheck } from './check.js'
import { findFieldReader, operandOf } from './operand.js'

/** An operator that holds only between two numbers, two strings or two dates. */
/* @__NO_SIDE_EFFECTS__ */
export const comparison = <Name extends string>(
  name: Name,
  words: string,
  holds: (value: number, bound: number) => boolean,
): Command<Name> =>
  argumentCheck(
    name,
    (bound) => `${words} ${operandOf(bound)}`,
    (site, bound) => {
      if (isMap(bound)) return findFieldReader(site, bound).compileComparison(site, bound, { holds, isOrder: true })
      const date = dateBound(site, bound)
      return (
        isOrdered(bound, bound) &&
        ((value) =>
          isOrdered(value, bound)
            ? holds(value as number, bound as number)
            : isOrdered(date, value) && holds(value as number, +date!))
      )
    },
  )
