import type { Scope } from '../core/protocol.js'
import { report } from '../core/report.js'
import { fitsKind, kindOf } from '../core/values/kind-of.js'
import { clone } from '../data/clone.js'

/** Uses a value that is known only at run time as a validator uses a literal: as a default that fixes the type. */
export const applyFound = (found: unknown, value: unknown, scope: Scope): unknown => {
  if (value == null) return found === undefined ? value : clone(found)
  const expected = kindOf(found)
  return found == null || fitsKind(value, expected, found) ? value : report(value, scope, { expected })
}
