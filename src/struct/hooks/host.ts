import { failSpec } from '../../core/errors.js'
import type { Site } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { pathOf } from '../../core/scope.js'
import { read } from '../../core/values/access.js'
import { isList, type PlainMap } from '../../core/values/guards.js'
import { M_VAL, type Injection, type Injector } from '../../data/injection.js'
import type { Loose } from '../../types/loose.js'
import { framesTo, setSlot, slotOf, type Frame } from './frame.js'

/** What the hooks of one call share. */
export interface Host {
  store: Loose
  meta: PlainMap
  errs: unknown[]
  handler?: Injector
  /** Runs a spec at a frame, for `injectChild`. */
  runAt(frame: Frame, site: Site, spec: unknown): unknown
}

export interface HostedInjection extends Injection {
  runChild(spec: unknown): Injection
}

const createInjection = (host: Host, site: Site, frame: Frame, mode = M_VAL): HostedInjection => {
  const frames = framesTo(frame)
  const { parent, key, scope, prior } = frame
  const injection = {
    mode,
    key,
    parent,
    val: slotOf(frame),
    full: mode !== M_VAL || slotOf(frame) === site.spec,
    path: frames.map((each) => each.key),
    nodes: frames.map((each) => each.parent),
    dparent: 'dparent' in frame ? frame.dparent : prior ? scope.node : host.store,
    dpath: [...(prior && !site.item ? ['$TOP'] : []), '$TOP', ...pathOf(scope).slice(0, -1).map(String)],
    meta: host.meta,
    errs: host.errs,
    base: '$TOP',
    get prior() {
      return prior && createInjection(host, site, prior)
    },
    setval: (value: unknown, ancestor = 1) => setSlot(frames.at(-Math.max(ancestor, 1)) ?? frames[0], value),
    runChild: (spec: unknown) => {
      // The arguments of a list head work on the data at the list's own position.
      const home = prior && isList(parent) && key === '0' ? prior : frame
      return Object.assign(createInjection(host, site, home), {
        val: host.runAt({ ...home, parent: { [home.key]: spec } }, site, spec),
      })
    },
  }
  for (const name of ['keyI', 'keys', 'descend', 'child']) {
    const unsupported = (): never => failSpec(site, `Use defineCommand in place of inj.${name}`)
    Object.defineProperty(injection, name, { get: unsupported, set: unsupported })
  }
  return injection as unknown as HostedInjection
}

/** Calls a hook, and makes an issue of each message that it pushes to `inj.errs`. */
export const callHook = (
  host: Host,
  site: Site,
  frame: Frame,
  hook: (injection: Injection) => unknown,
  mode?: number,
): unknown => {
  const count = host.errs.length
  const result = hook(createInjection(host, site, frame, mode))
  for (const message of host.errs.splice(count)) {
    report(read(frame.scope.node, frame.key), frame.scope, {
      code: 'custom',
      custom: true,
      message: () => `${message}`,
    })
  }
  return result
}
