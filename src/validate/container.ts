import type { Site, Step } from '../core/protocol.js'
import { report } from '../core/report.js'
import { enter } from '../core/scope.js'
import { readField, write, type Node } from '../core/values/access.js'
import { isList, isMap } from '../core/values/guards.js'
import { kindOf } from '../core/values/kind-of.js'
import { unexpectedKeys } from './unexpected-keys.js'

/** The keys of `node` that have a value and are not among `names`, if there are any. */
const otherKeys = (node: Node, names: string[]): string[] | undefined => {
  let others: string[] | undefined
  let index = 0
  for (const key in node) {
    // Data tends to come in the spec's order, which spares the search.
    if (key !== names[index++] && !names.includes(key) && readField(node, key, true) !== undefined)
      (others ??= []).push(key)
  }
  return others
}

/**
 * A map or a tuple. A missing one counts as empty, so that its defaults apply.
 * The key commands of a map are compiled after this, and may set `site.rest`.
 */
export const compileContainer = (site: Site, spec: Node, names: string[]): Step => {
  site.rest = false
  const isTuple = isList(spec)
  const steps = names.map((key) => site.compile(site, spec[key], key))
  const shape = { names, steps, site }
  const ownOnly = names.map((key) => key in {})

  return (value, up) => {
    const isFree = !names.length && !site.rest
    // A map of checks alone says nothing about the type.
    if (isFree && Object.keys(spec).length) return value
    const node = (value ?? (isTuple ? [] : {})) as Node
    if (!(isTuple ? isList(node) : isMap(node))) return report(node, up, { expected: kindOf(spec) })
    if (isFree) return node

    const others = otherKeys(node, names)
    const keys = others && site.rest ? [...names, ...others] : names
    const scope = enter(node, up)
    scope.shape = shape
    scope.out = (isTuple ? [] : {}) as Node
    for (let index = 0; index < keys.length && !scope.issues.settled; index++) {
      const key = (scope.key = keys[index])
      const result = (scope.siblings?.early.get(key) ?? steps[index] ?? site.rest)(
        readField(node, key, ownOnly[index]),
        scope,
      )
      if (result !== undefined) write(scope.out, key, result)
    }
    if (others && !site.rest) report(node, up, unexpectedKeys(others))
    return scope.out
  }
}
