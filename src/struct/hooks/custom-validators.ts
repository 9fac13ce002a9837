import { compile } from '../../core/compile.js'
import type { Scope, Site, Step, Table } from '../../core/protocol.js'
import { read, readKeys, type Node } from '../../core/values/access.js'
import { isList, isMap } from '../../core/values/guards.js'
import { clone } from '../../data/clone.js'
import type { CallOptions } from '../../data/injection.js'
import { applyFound } from '../../flow/apply-found.js'
import { callCustom, callCustomKey, customNames } from './custom.js'
import { setSlot, slotOf, type Frame } from './frame.js'
import type { Host } from './host.js'
import { storeOf } from './settle.js'

/** A validator's outputs are its own, so a hook sees a copy of the spec around it in their place. */
const frameAt = (site: Site, scope: Scope, depth = site.path.length): Frame => {
  const spec = readKeys(site.root, site.path.slice(0, depth - 1))
  if (!scope.up) return { parent: { $TOP: site.spec }, key: '$TOP', scope }
  const parent =
    isList(spec) && scope.out
      ? [...spec]
      : { ...(isMap(spec) && spec), ...scope.out, [scope.key!]: readKeys(site.root, site.path.slice(0, depth)) }
  return { parent: parent as Node, key: `${scope.key}`, scope, prior: frameAt(site, scope.up, depth - 1) }
}

/** Makes commands of the functions in `options.extra`. As in struct, what one returns is a default that fixes the type. */
export const customValidators = (data: unknown, spec: unknown, { extra, meta }: CallOptions): Table => {
  const host: Host = {
    store: storeOf(data, spec, extra),
    meta: { ...meta },
    errs: [],
    runAt: (frame, site, child) =>
      compile(site, child)(frame.prior ? read(frame.scope.node, frame.key) : data, frame.scope),
  }
  return customNames(extra).map((name) => ({
    name,
    value: (site) => (value, scope) => {
      const count = scope.issues.length
      const result = callCustom(host, site, frameAt(site, scope), name)
      return scope.issues.length > count ? value : applyFound(result, value, scope)
    },
    list: (site, list) => {
      const asTuple = compile(site, ['`$ANY`', ...list.slice(1)])
      return (value, up) => {
        const prior = frameAt(site, up)
        const parent = clone(list) as never as Node
        const count = up.issues.length
        setSlot(prior, parent)
        callCustom(host, site, { parent, key: '0', scope: up, prior, dparent: value }, name)
        if (slotOf(prior) !== parent) return slotOf(prior)
        return up.issues.length > count ? value : asTuple(value, up)
      }
    },
    key: (site, argument, inner) => (value, scope) => {
      const frame = frameAt(site, scope)
      const output = (inner as Step)(value, scope)
      setSlot(frame, output)
      return callCustomKey(host, site, frame, value, name, argument)
    },
  }))
}
