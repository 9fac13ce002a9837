import { compile } from '../core/compile.js'
import { splitPath } from '../core/path.js'
import type { Definitions, Site, Target } from '../core/protocol.js'
import { readKeys } from '../core/values/access.js'

export const definitionsOf = (site: Site): Definitions =>
  site.definitions ?? { path: [], targets: new Map(), queue: [] }

/** Finds a name of an enclosing `$DEFS`, or else a path in the whole spec. */
export const findTarget = (site: Site, name: string): Target | undefined => {
  let definitions = definitionsOf(site)
  while (definitions.outer && !Object.hasOwn(definitions.specs!, name)) definitions = definitions.outer
  const keys = definitions.specs ? [name] : splitPath(name)
  const spec = readKeys(definitions.specs ?? site.root, keys)
  if (spec === undefined) return

  const { targets, queue } = definitions
  // These flags change what a spec compiles to.
  const id = JSON.stringify([!site.coerce, !site.item, !site.defer, !site.merging, site.tags, name])
  let target = targets.get(id)
  if (!target) {
    const inside = (target = { spec, refs: new Map() } as Target)
    const home: Site = {
      ...site,
      path: [...definitions.path, ...keys],
      definitions,
      inside,
      mayEnd: false,
      rest: undefined,
    }
    targets.set(id, target)
    if (queue.push(() => (inside.step = compile(home, spec))) === 1) {
      for (const compileNext of queue) compileNext()
      queue.length = 0
    }
  }
  site.inside?.refs.set(site.path.join('.'), { target, mayEnd: site.mayEnd })
  return target
}

/** Whether following `target` can lead back to the `$REF` at `site`. Ask once the whole spec is compiled. */
export const leadsBack = (site: Site, target: Target, byPlainFields?: boolean): boolean => {
  const reached = new Set([target])
  for (const { refs } of reached) {
    for (const [place, ref] of refs) {
      if (byPlainFields && ref.mayEnd) continue
      if (place === site.path.join('.')) return true
      reached.add(ref.target)
    }
  }
  return false
}
