import { splitPath } from '../core/path.js'
import type { Definitions, Key, Site, Target } from '../core/protocol.js'
import { rootKeeper } from '../core/root.js'
import { readKeys } from '../core/values/access.js'
import { isMap } from '../core/values/guards.js'

export const definitionsOf = (site: Site): Definitions =>
  site.definitions ?? { path: site.ownRoot?.path ?? [], targets: new Map(), queue: [] }

/** Finds a name of an enclosing `$DEFS`, or else a path in the whole spec. */
export const findTarget = (site: Site, name: string): Target | undefined => {
  let definitions = definitionsOf(site)
  while (definitions.outer && !Object.hasOwn(definitions.specs!, name)) definitions = definitions.outer
  const keys = definitions.specs ? [name] : splitPath(name)
  if (!definitions.specs) site.onRootPath?.(rootKeeper)
  const spec = readKeys(definitions.specs ?? (site.ownRoot ? site.ownRoot.spec : site.root), keys)
  if (spec === undefined) return

  const { targets, queue } = definitions
  // These flags change what a spec compiles to.
  const id = JSON.stringify([!site.coerce, !site.item, !site.defer, !site.merging, site.tags, site.names, name])
  let target = targets.get(id)
  if (!target) {
    const inside = (target = { spec, refs: new Map() } as Target)
    const home: Site = {
      ...site,
      path: [...definitions.path, ...keys],
      definitions,
      inside,
      mayEnd: false,
      choices: [],
      rest: undefined,
    }
    targets.set(id, target)
    if (queue.push(() => (inside.step = site.compile(home, spec))) === 1) {
      for (const compileNext of queue) compileNext()
      queue.length = 0
    }
  }
  site.inside?.refs.set(site.path.join('.'), { target, site })
  return target
}

/** Whether following `target` can lead back to the `$REF` at `site`, by references that `isOpen` lets through. */
const leadsBack = (site: Site, target: Target, isOpen: (site: Site) => boolean): boolean => {
  const reached = new Set([target])
  for (const { refs } of reached) {
    for (const [place, ref] of refs) {
      if (!isOpen(ref.site)) continue
      if (place === site.path.join('.')) return true
      reached.add(ref.target)
    }
  }
  return false
}

// Ask these once the whole spec is compiled.

export const isRecursive = (site: Site, target: Target): boolean => leadsBack(site, target, () => true)

const isUnavoidable = ({ mayEnd, choices, inside }: Site): boolean => {
  const recurses = (alternative: Key[]): boolean =>
    [...inside!.refs.values()].some(
      ({ site, target }) =>
        alternative.every((key, index) => key === site.path[index]) && leadsBack(site, target, (each) => !each.mayEnd),
    )
  return !mayEnd && choices!.every((alternatives) => alternatives.every(recurses))
}

/**
 * Whether recursion stops at null. In a validator that is so for a field on a loop that no data could end, and then
 * for a missing value too. `rest` is set inside any map or tuple.
 */
export const endsAtNull = (site: Site, target: Target): boolean =>
  site.throws ? isMap(target.spec) : site.rest !== undefined && leadsBack(site, target, isUnavoidable)
