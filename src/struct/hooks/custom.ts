import type { Site } from '../../core/protocol.js'
import { enter } from '../../core/scope.js'
import { read } from '../../core/values/access.js'
import { isMap } from '../../core/values/guards.js'
import { clone } from '../../data/clone.js'
import { M_KEYPOST, M_KEYPRE, type Injector } from '../../data/injection.js'
import { DELETE, SKIP } from '../../data/markers.js'
import { overlay } from '../../data/values/overlay.js'
import { setSlot, slotOf, type Frame } from './frame.js'
import { callHook, type Host } from './host.js'

/** The functions of a store or of `options.extra` that are commands. */
export const customNames = (extra: unknown): string[] =>
  Object.keys(extra ?? {}).filter((name) => name[0] === '$' && typeof read(extra, name) === 'function')

/** The data, over the part of `options.extra` that is no command. */
export const withExtraData = (data: unknown, extra: unknown): unknown => {
  const entries = isMap(extra) ? Object.entries(extra).filter(([key]) => key[0] !== '$') : []
  return entries.length ? overlay([Object.fromEntries(entries), data]) : data
}

/** Calls a custom command, or the handler in its place. `SKIP` stands for whatever the command has set. */
export const callCustom = (host: Host, site: Site, frame: Frame, name: string, mode?: number): unknown => {
  const command = read(host.store, name) as Injector
  const before = slotOf(frame)
  const result = callHook(
    host,
    site,
    frame,
    (injection) => (host.handler ?? command)(injection, command, name, host.store),
    mode,
  )
  return result === DELETE
    ? undefined
    : result !== SKIP
      ? result
      : !mode && slotOf(frame) !== before
        ? slotOf(frame)
        : undefined
}

/** Runs a custom command that is a key of the map in `outer`'s slot. Its key never stays in the output. */
export const callCustomKey = (
  host: Host,
  site: Site,
  outer: Frame,
  value: unknown,
  name: string,
  argument: unknown,
): unknown => {
  const parent = slotOf(outer)
  if (!isMap(parent)) return parent
  const key = `\`${name}\``
  const frame: Frame = { parent, key, scope: { ...enter(value, outer.scope), key }, prior: outer }
  setSlot(frame, clone(argument))
  // As in struct, the first call still sees the data around the map.
  const next = callCustom(host, site, { ...frame, scope: outer.scope }, name, M_KEYPRE)
  if (next !== undefined) {
    if (next === key) setSlot(frame, host.runAt(frame, site, slotOf(frame)))
    callCustom(host, site, frame, name, M_KEYPOST)
  }
  delete parent[key]
  return slotOf(outer)
}
