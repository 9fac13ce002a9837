import { compile, useCommand } from '../core/compile.js'
import type { Operation, Scope, Step } from '../core/protocol.js'
import { report } from '../core/report.js'
import { readField, type Node } from '../core/values/access.js'
import { isList } from '../core/values/guards.js'
import { kindOf } from '../core/values/kind-of.js'
import { unexpectedKeys } from './unexpected-keys.js'

export const validateOperation: Operation = {
  op: 'validate',

  // A literal fills in for a missing or null value, and fixes the type of any other.
  value: (site, spec) =>
    typeof spec === 'string' && /`.*`/.test(spec)
      ? useCommand(site, '`$PATH`', 'value')
      : (value, scope) =>
          value == null
            ? spec
            : kindOf(value) === kindOf(spec) || (kindOf(spec) === 'decimal' && Number.isFinite(value))
              ? value
              : report(value, scope, { expected: kindOf(spec) }),

  // A map with fields, or a tuple. A missing one counts as empty, so that its defaults apply.
  node: (site, spec, names) => {
    const steps = names.map((key) => compile(site, spec[key], key))
    const ownOnly = names.map((key) => key in {})
    site.rest = false

    return (node, up) => {
      // A map of checks alone says nothing about the type.
      if (!names.length && !site.rest && Object.keys(spec).length) return node
      if (kindOf((node ??= isList(spec) ? [] : {})) !== kindOf(spec))
        return report(node, up, { expected: kindOf(spec) })
      if (!names.length && !site.rest) return node

      const scope: Scope = { node, up, issues: up.issues, key: 0, out: (isList(spec) ? [] : {}) as Node }
      // Data tends to come in the spec's order, which spares the search.
      const keys = Object.keys(node as Node).filter(
        (key, index) => key !== names[index] && !names.includes(key) && (node as Node)[key] !== undefined,
      )
      let index = 0
      for (const key of site.rest ? [...names, ...keys] : names) {
        scope.key = key
        const result = (steps[index] ?? (site.rest as Step))(readField(node as Node, key, ownOnly[index++]), scope)
        if (result !== undefined) {
          // Assigning to `__proto__` would set the prototype.
          if (key === '__proto__') scope.out = { ...scope.out, [key]: result }
          else scope.out![key] = result
        }
      }
      if (keys.length && !site.rest) report(node, up, unexpectedKeys(keys))
      return scope.out
    }
  },

  check: (test, facts, inner) => (value, scope) => {
    const count = scope.issues.length
    if (inner) value = inner(value, scope)
    return scope.issues.length > count || test(value, scope) ? value : report(value, scope, facts(value))
  },
}
