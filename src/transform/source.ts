import { compilePath, type Follow } from '../core/path.js'
import type { Scope, Site, Step } from '../core/protocol.js'
import { enter } from '../core/scope.js'
import { read, type Node } from '../core/values/access.js'
import { isList, isMap } from '../core/values/guards.js'

/** Keeps a scope for each level, so that a template can climb from the items to what holds them. */
const followToScope: Follow = (start, keys) =>
  keys.reduce(
    (scope, key) => ((scope.key = key), enter(read(scope.node, key), scope)),
    enter(start.node, start.up ?? start),
  )

/** In a template, a source `.name` that finds nothing means `..name`. */
export const maybeSibling = (site: Site, path: string): boolean | undefined => site.item && /^\.[^.]/.test(path)

/**
 * Compiles the source path of `$EACH` or `$PACK`, to a step that gives a new scope inside the source.
 */
export const compileSource = (site: Site, path: string): ((value: unknown, scope: Scope) => Scope) => {
  const locate = compilePath(site, path, followToScope) as (value: unknown, scope: Scope) => Scope
  const orSibling = maybeSibling(site, path)
  return (value, scope) => {
    const source = locate(value, enter(value, scope))
    return orSibling && source.node === undefined ? locate(value, scope) : source
  }
}

/** Runs a template for each item of a source, and lists the outputs. Only a list or a map has items. */
export const mapItems = (source: Scope, template: Step): unknown[] => {
  const { node } = source
  const outputs = []
  const keys = isList(node) ? undefined : isMap(node) ? Object.keys(node).sort() : []
  for (let index = 0; index < (keys ?? (node as unknown[])).length; index++) {
    const key = (source.key = keys ? keys[index] : index)
    source.dot = enter((node as Node)[key], source)
    const output = template(source.dot.node, source)
    if (output !== undefined) outputs.push(output)
  }
  return outputs
}
