import type { Scope } from '../core/protocol.js'
import { report } from '../core/report.js'
import { isDate, isObject } from '../core/values/guards.js'
import { toText } from '../core/values/to-text.js'

/** The key under which `$GROUP` or `$PACK` files an item. An item without one is an issue, so that it is not lost. */
export const entryKey = (key: unknown, scope: Scope): string | undefined => {
  if (key !== undefined && (!isObject(key) || isDate(key))) return toText(key)
  report(key, scope, { code: 'no-key', expected: 'an item with a scalar key' })
}
