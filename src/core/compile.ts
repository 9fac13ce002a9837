import { failSpec } from './errors.js'
import type { Command, Key, Nestable, RootSite, Site, Step } from './protocol.js'
import type { Node } from './values/access.js'
import { isList, isMap } from './values/guards.js'

export const isCommand = (spec: unknown): spec is `\`$${string}\`` =>
  typeof spec === 'string' && /^`\$[A-Z][A-Z\d_]*`$/.test(spec)

/** A command has this method, so that `JSON.stringify` writes its name in backticks. */
export function toJSON(this: Command): string {
  return `\`${this.name}\``
}

/** Whether a piece of a spec is a command, as a value or by its name. */
export const isAnyCommand = (spec: unknown): boolean =>
  isCommand(spec) || (!!(spec as Command | undefined)?.toJSON && isCommand(toJSON.call(spec as Command)))

/** Looks a name up. Trailing digits belong to it (`$IPV4`), or only set an order (`$MERGE0`). */
export const byName = <Found>(name: string, find: (name: string) => Found | undefined): Found | undefined =>
  find(name) ?? find(name.replace(/\d+$/, ''))

/** Finds a command by its name in backticks. */
export const findCommand = (site: Pick<Site, 'table' | 'path'>, text: string): Command =>
  byName(text.slice(1, -1), (name) => site.table.findLast((command) => command.name === name)) ??
  failSpec(site, `Add ${text} to the table`)

/** The command that `written` is or names. A key from `keyed` has brought its command along in `holder`. */
export const commandOf = (site: Site, written: unknown, holder?: object): Command => {
  const command = isCommand(written)
    ? ((holder as Record<symbol, Command> | undefined)?.[Symbol.for(written)] ?? findCommand(site, written))
    : (written as Command)
  return site.adapt?.(command) ?? command
}

export const wrongUse = (site: Site, written: unknown): never =>
  failSpec(site, `Wrong use of ${(written as Command | undefined)?.toJSON?.() ?? written}`)

/** Compiles the spec of a nested function. Its own commands come first, and a built one finds the rest around it. */
export const compileNested = (
  outer: Site,
  settings: Nestable['~nested']['settings'],
  spec: unknown,
  ...keys: Key[]
): Step => {
  const site = { ...outer, ...settings, table: [...(outer.builtIns ?? outer.table), ...settings.table] }
  return site.compile(site, spec, ...keys)
}

/** Compiles `spec`, which lies under `keys` of `site`. */
export const compile = (outer: RootSite, spec: unknown, ...keys: Key[]): Step => {
  // The first spec is the root. Starting with a field also keeps V8 from giving every site a shape of its own.
  const site: Site = { root: spec, ...outer, spec, path: [...outer.path, ...keys], compile, commandOf }
  if (site.path.length > 1000) return failSpec(site, 'Too deep')
  const nested = typeof spec === 'function' && (spec as Partial<Nestable>)['~nested']
  if (nested)
    return nested.op === site.op
      ? compileNested(site, nested.settings, nested.spec)
      : wrongUse(site, `a spec for ${nested.op}`)
  if (isAnyCommand(spec)) return commandOf(site, spec).value?.(site) || wrongUse(site, spec)
  if (isList(spec) && isAnyCommand(spec[0]) && commandOf(site, spec[0]).list)
    return commandOf(site, spec[0]).list!(site, spec) || wrongUse(site, spec[0])
  if (!isList(spec) && !isMap(spec)) return site.value(site, spec)

  const node = spec as Node
  const names = Object.keys(node).filter((key) => !isCommand(key))
  // Each command key wraps the rest of its map.
  return Object.keys(node)
    .filter(isCommand)
    .reduce(
      (inner, key) => commandOf(site, key, node).key?.(site, node[key], inner) || wrongUse(site, key),
      site.node(site, node, names),
    ) as Step
}
