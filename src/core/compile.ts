import { failSpec } from './errors.js'
import type { Command, Key, Site, Step } from './protocol.js'
import type { Node } from './values/access.js'
import { isList, isMap } from './values/guards.js'

export const isCommand = (spec: unknown): spec is `\`$${string}\`` =>
  typeof spec === 'string' && /^`\$[A-Z][A-Z\d_]*`$/.test(spec)

/** Finds a command by its name in backticks. Trailing digits belong to it (`$IPV4`), or only set an order (`$MERGE0`). */
export const findCommand = (site: Pick<Site, 'table' | 'path'>, text: string): Command => {
  const named = (name: string): Command | undefined => site.table.findLast((command) => command.name === name)
  const name = text.slice(1, -1)
  return named(name) ?? named(name.replace(/\d+$/, '')) ?? failSpec(site, `Add ${text} to the table`)
}

export const wrongUse = (site: Site, name: unknown): never => failSpec(site, `Wrong use of ${name}`)

/** Compiles `spec`, which lies under `keys` of `site`. */
export const compile = (site: Site, spec: unknown, ...keys: Key[]): Step => {
  // The first spec is the root. Starting with a field also keeps V8 from giving every site a shape of its own.
  site = { root: spec, ...site, spec, path: [...site.path, ...keys] }
  if (site.path.length > 1000) return failSpec(site, 'Too deep')
  if (isCommand(spec)) return findCommand(site, spec).value?.(site) || wrongUse(site, spec)
  if (isList(spec) && isCommand(spec[0]) && findCommand(site, spec[0]).list)
    return findCommand(site, spec[0]).list!(site, spec) || wrongUse(site, spec[0])
  if (!isList(spec) && !isMap(spec)) return site.value(site, spec)

  const node = spec as Node
  const names = Object.keys(node).filter((key) => !isCommand(key))
  // Each command key wraps the rest of its map.
  return Object.keys(node)
    .filter(isCommand)
    .reduce(
      (inner, key) => findCommand(site, key).key?.(site, node[key], inner) || wrongUse(site, key),
      site.node(site, node, names),
    ) as Step
}
