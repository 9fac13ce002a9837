import { failSpec } from './errors.js'
import type { Command, Forms, Key, Site, Step } from './protocol.js'
import type { Node } from './values/access.js'
import { isList, isMap } from './values/guards.js'

export const isCommand = (spec: unknown): spec is `\`$${string}\`` =>
  typeof spec === 'string' && /^`\$[A-Z][A-Z\d_]*`$/.test(spec)

/** Finds a command by its name in backticks. Trailing digits belong to it (`$IPV4`), or only set an order (`$MERGE0`). */
export const findCommand = (site: Pick<Site, 'table' | 'path'>, name: string): Command =>
  site.table.findLast((command) => command.name === name.slice(1, -1)) ??
  site.table.findLast((command) => command.name === name.slice(1, -1).replace(/\d+$/, '')) ??
  failSpec(site, `Add ${name} to the table`)

/** Compiles one form of a command. */
export const useCommand = (site: Site, name: string, form: keyof Forms, argument?: unknown, inner?: unknown): Step =>
  (findCommand(site, name)[form] as Forms['value'])?.(site, argument, inner) || failSpec(site, `Wrong use of ${name}`)

/** Compiles `spec`, which lies under `keys` of `site`. */
export const compile = (site: Site, spec: unknown, ...keys: Key[]): Step => {
  // The first spec is the root. Starting with a field also keeps V8 from giving every site a shape of its own.
  site = { root: spec, ...site, spec, path: [...site.path, ...keys] }
  if (site.path.length > 1000) return failSpec(site, 'Too deep')
  if (isList(spec) && isCommand(spec[0]) && findCommand(site, spec[0]).list) {
    return useCommand(site, spec[0], 'list', spec)
  }
  if (isList(spec) || isMap(spec)) {
    // Each command key wraps the rest of its map.
    return Object.keys(spec)
      .filter(isCommand)
      .reduce(
        (inner, key) => useCommand(site, key, 'key', (spec as Node)[key], inner),
        site.node(
          site,
          spec as Node,
          Object.keys(spec).filter((key) => !isCommand(key)),
        ) as Step,
      )
  }
  return isCommand(spec) ? useCommand(site, spec, 'value') : site.value(site, spec)
}
