import { commandOf, compile } from '../../core/compile.js'
import { splitText } from '../../core/interpolate.js'
import { compilePath } from '../../core/path.js'
import type { Command, Operation, Scope, Site, Step, Table } from '../../core/protocol.js'
import { enter } from '../../core/scope.js'
import { read, type Node } from '../../core/values/access.js'
import { isContainer, isList, isObject, isString } from '../../core/values/guards.js'
import { toText } from '../../core/values/to-text.js'
import { clone } from '../../data/clone.js'
import type { CallOptions, Injection } from '../../data/injection.js'
import { transformOperation } from '../../transform/operation.js'
import { callCustom, callCustomKey, customNames } from './custom.js'
import { setSlot, slotOf, type Frame } from './frame.js'
import { callHook, type Host } from './host.js'

/** What sets `inject` apart from `transform`. */
export interface InjectMode {
  /** Reads a reference that is no function of the store. */
  lookUp(path: string, injection: Injection): unknown
}

/**
 * Runs a transform for struct's hooks. It is the ordinary engine with another meaning for maps and lists:
 * each starts as a copy of its spec and is filled in, so that a hook can read its arguments and write to its ancestors.
 * `inject` fills in the spec itself.
 */
export const runHooked = (
  spec: unknown,
  top: Scope,
  table: Table,
  store: unknown,
  options: CallOptions,
  injecting?: InjectMode,
): unknown => {
  let current: Frame = { parent: { $TOP: spec }, key: '$TOP', scope: top }

  const at = (frame: Frame, run: () => unknown): unknown => {
    const outer = current
    current = frame
    const result = run()
    current = outer
    return result
  }
  const host: Host = {
    store,
    meta: { ...options.meta },
    errs: [],
    handler: options.handler,
    runAt: (frame, site, child) =>
      at(frame, () => compile(site, child)(frame.prior ? read(frame.scope.node, frame.key) : top.node, frame.scope)),
  }

  /** The items of a template have no frame yet, since `$EACH` and `$PACK` know nothing of hooks. */
  const framed =
    (site: Site, step: Step): Step =>
    (value, scope) =>
      scope.dot && scope !== current.scope
        ? at({ parent: { [scope.key!]: site.spec }, key: `${scope.key}`, scope, prior: current }, () =>
            step(value, scope),
          )
        : step(value, scope)

  const modify = (site: Site, frame: Frame): unknown =>
    options.modify &&
    callHook(host, site, frame, (injection) =>
      options.modify!(slotOf(frame), frame.key, frame.parent, injection, store),
    )

  const fill = (site: Site, frame: Frame, step: Step, value: unknown, child: unknown): void => {
    const output = at(frame, () => step(value, frame.scope)) as Node
    setSlot(frame, output)
    if (isObject(output) && (read(child, 0) === '`$EACH`' || read(child, '`$PACK`'))) {
      for (const key of Object.keys(output)) {
        if (isList(child) || !Object.hasOwn(child as object, key))
          modify(site, { parent: output, key, scope: frame.scope, prior: frame })
      }
    }
    modify(site, frame)
  }

  const compileReference = (site: Site, path: string): Step => {
    if (path[0] === '$' && typeof read(store, path) === 'function')
      return framed(site, () => callCustom(host, site, current, path))
    const lookUp = injecting ? undefined : compilePath(site, path)
    return framed(site, (value, scope) =>
      callHook(host, site, current, (injection) => {
        const found = lookUp ? lookUp(value, scope) : injecting!.lookUp(path, injection)
        return host.handler ? host.handler(injection, found, path, store) : found
      }),
    )
  }

  const operation: Operation = {
    ...transformOperation,
    value: (site, text) => {
      if (!isString(text)) return () => text
      const parts = splitText(text)
      if (parts[1] === text) return compileReference(site, text.slice(1, -1))
      const steps = parts.map((part, index) => (index % 2 ? compile(site, part) : () => part))
      return (value, scope) => steps.map((step) => toText(step(value, scope))).join('')
    },
    node: (site, node, keys) => {
      if (!injecting && !isContainer(node)) return () => node
      const steps = (isList(node) ? keys : [...keys].sort()).map((key) => [key, compile(site, node[key], key)] as const)
      return framed(site, (value, up) => {
        const prior = current
        const parent = (
          injecting ? node : clone(isList(node) ? node : Object.fromEntries(keys.map((key) => [key, node[key]])))
        ) as Node
        const scope = enter(value, up)
        scope.out = parent
        setSlot(prior, parent)
        for (const [key, step] of steps) {
          // A hook may have replaced this map or list, or taken keys out of it.
          if (slotOf(prior) !== parent || !Object.hasOwn(parent, key)) continue
          scope.key = key
          fill(site, { parent, key, scope, prior }, step, read(value, key), node[key])
        }
        for (let index = isList(parent) ? parent.length : 0; index--;)
          if (parent[index] === undefined) (parent as never as unknown[]).splice(index, 1)
        return slotOf(prior)
      })
    },
  }

  const custom = (name: string): Command => ({
    name,
    value: (site) => compileReference(site, name),
    key: (site, argument, inner) =>
      typeof read(store, name) !== 'function'
        ? inner
        : framed(site, (value, scope) => {
            setSlot(current, (inner as Step)(value, scope))
            return callCustomKey(host, site, current, value, name, argument)
          }),
  })

  const names = injecting ? table.map(({ name }) => name) : customNames(store).filter((name) => name !== '$SPEC')
  const site: Site = {
    compile,
    commandOf,
    ...operation,
    meta: options.meta,
    table: [...table, ...names.map(custom)],
    root: spec,
    path: [],
    hooks: names,
  }
  fill(site, current, compile(site, spec), top.node, spec)
  return slotOf(current)
}
