import { toJSON } from '../core/compile.js'
import type { Command, Facts } from '../core/protocol.js'
import { isString } from '../core/values/guards.js'

/**
 * A check of text. Anything that is no string has the wrong type, which is how `$ONE` rules an alternative out.
 * `explain` may add to the facts of a refusal.
 */
/* @__NO_SIDE_EFFECTS__ */
export const formatCheck = <Name extends string>(
  name: Name,
  expected: string,
  test: (text: string) => boolean,
  explain?: (text: string) => Partial<Facts> | undefined,
): Command<Name> => ({
  name,
  toJSON,
  value: (site) =>
    site.check(
      (value) => isString(value) && test(value),
      (value) => (isString(value) ? { code: name, expected, ...explain?.(value) } : { expected }),
      // Autocompletion adds a space, and no format has one at either end.
      site.coerce && site.op === 'validate' && ((value) => (isString(value) ? value.trim() : value)),
    ),
})
