import type { Command } from '../core/protocol.js'
import { isString } from '../core/values/guards.js'

/** A check of text. Anything that is no string has the wrong type, which is how `$ONE` rules an alternative out. */
/* @__NO_SIDE_EFFECTS__ */
export const formatCheck = <Name extends string>(
  name: Name,
  expected: string,
  test: (text: string) => boolean,
): Command<Name> => ({
  name,
  value: (site) =>
    site.check(
      (value) => isString(value) && test(value),
      (value) => ({ code: isString(value) ? name : 'type', expected }),
    ),
})
