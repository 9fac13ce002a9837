import type { Facts, Key, Scope } from '../core/protocol.js'
import { report } from '../core/report.js'
import { enter } from '../core/scope.js'
import { read } from '../core/values/access.js'

/** Reports the value that lies under some keys of the one being visited. */
export const reportUnder = (value: unknown, keys: Key[], scope: Scope, facts: Facts): void => {
  for (const key of keys) {
    scope = enter(value, scope)
    scope.key = key
    value = read(value, key)
  }
  report(value, scope, facts)
}
