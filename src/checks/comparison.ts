import { useCommand } from '../core/compile.js'
import type { Command } from '../core/protocol.js'
import { isMap, tagOf } from '../core/values/guards.js'
import { argumentCheck } from './check.js'

/** An operator that holds only between two numbers, two strings or two dates. */
/* @__NO_SIDE_EFFECTS__ */
export const comparison = <Name extends string>(
  name: Name,
  expected: (bound: string) => string,
  holds: (value: number, bound: number) => boolean,
): Command<Name> =>
  argumentCheck(name, expected, (site, bound) =>
    isMap(bound)
      ? useCommand(site, '`$FIELD`', 'value', bound, holds)
      : /Number|String|Date/.test(tagOf(bound)) &&
        ((value) => tagOf(value) === tagOf(bound) && holds(value as number, bound as number)),
  )
