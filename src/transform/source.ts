import { compilePath } from '../core/path.js'
import type { Follow, Key, Scope, Site, Step } from '../core/protocol.js'
import { enter } from '../core/scope.js'
import { read, type Node } from '../core/values/access.js'
import { isList, isMap } from '../core/values/guards.js'

/** Keeps a scope for each level, so that a template can climb from the items to what holds them. */
export const followToScope: Follow = (start, keys) =>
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

/** The keys and the items of what is no list: a map in sorted order, or a Map, a Set and their like in their own. */
export const keysAndItems = (node: unknown): [Key[], unknown[]] => {
  const keys: Key[] = isMap(node) ? Object.keys(node).sort() : []
  const items = keys.map((key) => (node as Node)[key])
  if (!isMap(node))
    (node as Map<unknown, unknown> | undefined)?.forEach?.((item, key) => {
      keys.push('get' in (node as object) ? String(key) : keys.length)
      items.push(item)
    })
  return [keys, items]
}

/** Runs a template for each item of a source, and lists the outputs. */
export const mapItems = (source: Scope, template: Step): unknown[] => {
  const [keys, items] = isList(source.node) ? [undefined, source.node] : keysAndItems(source.node)
  const outputs = []
  for (let index = 0; index < items.length; index++) {
    source.key = keys ? keys[index] : index
    source.dot = enter(items[index], source)
    const output = template(items[index], source)
    if (output !== undefined) outputs.push(output)
  }
  return outputs
}
