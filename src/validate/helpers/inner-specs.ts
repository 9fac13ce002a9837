import { byName, compileNested, isCommand, toJSON } from '../../core/compile.js'
import { checkDepth } from '../../core/errors.js'
import type { Command, Forms, Table } from '../../core/protocol.js'
import { rootKeeper } from '../../core/root.js'
import { isList, isPlain, type PlainMap } from '../../core/values/guards.js'
import { endsWithInnerSpec, parameterAt, type Layout, type Parameter } from '../../describe/layout.js'
import { isMapSpec, keyedIn, nameIn, nestedIn, spellOut } from '../../describe/spelling.js'
import { layouts } from '../layouts.js'

export interface HelperOptions {
  /** The plugins that the spec names, so that their descriptions can be read. */
  commands?: Table
}

/** The layout of the command that a key, or the head of a list, names. */
export const layoutOf = (written: unknown, options?: HelperOptions, holder?: object): Layout | undefined => {
  const text = nameIn(written)
  if (!text) return
  const command = isCommand(written)
    ? keyedIn(holder ?? {}).find((each) => nameIn(each) === text)
    : (written as Command)
  const named = (name: string): Layout | undefined =>
    (command ?? options?.commands?.findLast((each) => each.name === name))?.['~description'] ?? layouts[name]
  return byName(text.slice(1, -1), named)
}

/** A nested validator as a wrapper around its spec, which keeps its commands, so that a helper can reach inside. */
export const unwrapNested = (spec: unknown): unknown => {
  const nested = nestedIn(spec)
  if (!nested) return spec
  const { settings } = nested
  const keeper = (name: string, list: Forms['list']): Command => ({ name, toJSON, list, '~forms': { list } })
  if (layoutOfList(nested.spec)?.role === 'root') {
    const inner = (nested.spec as unknown[])[1]
    return [keeper('$ROOT', (site, list) => compileNested(site, settings, [rootKeeper, list[1]])), inner]
  }
  return [keeper('$DOC', (site, list) => compileNested(site, settings, list[2], 2)), {}, nested.spec]
}

/** The layout of the command that heads a list. A plain list, and anything else, has none. */
export const layoutOfList = (spec: unknown, options?: HelperOptions): Layout | undefined => {
  const layout = isList(spec) ? layoutOf(spec[0], options) : undefined
  return layout?.parameters && layout
}

/** Whether a spec is a command around one other spec, its last item, that describes the same value. */
export const isWrapper = (spec: unknown, options?: HelperOptions): spec is unknown[] => {
  const layout = layoutOfList(spec, options)
  return !!layout && endsWithInnerSpec(layout, spec as unknown[])
}

export const mapValues = (map: PlainMap, change: (value: unknown, key: string) => unknown): PlainMap =>
  // The spread keeps the commands that `keyed` has put in.
  ({ ...map, ...Object.fromEntries(Object.entries(map).map(([key, value]) => [key, change(value, key)])) })

const mapArgument = (argument: unknown, kind: Parameter | undefined, change: (inner: unknown) => unknown): unknown => {
  if (kind === 'spec') return change(argument)
  if (kind === 'specList' && isList(argument)) return argument.map((inner) => change(inner))
  return (kind === 'specMap' || kind === 'definitions') && isPlain(argument)
    ? mapValues(argument, (inner) => change(inner))
    : argument
}

/** A copy of a validate spec with `change` applied to each spec directly inside it. Literal arguments stay. */
export const mapInnerSpecs = (spec: unknown, change: (inner: unknown) => unknown, options?: HelperOptions): unknown => {
  if (isMapSpec(spec)) {
    return mapValues(spec, (value, key) =>
      mapArgument(value, isCommand(key) ? layoutOf(key, options, spec)?.parameters?.[0] : 'spec', change),
    )
  }
  if (!isList(spec)) return spec
  const layout = layoutOfList(spec, options)
  return spec.map((item, index) => mapArgument(item, layout ? parameterAt(layout, index) : 'spec', change))
}

/** A spec with every nested validator in it unwrapped. A helper starts with this. */
export const unwrapAll = (spec: unknown, options?: HelperOptions, depth = 1): unknown =>
  mapInnerSpecs(unwrapNested(spec), (inner) => unwrapAll(inner, options, checkDepth(depth) + 1), options)

/** Whether a spec holds a command as a value. What a helper adds to such a spec must need no table either. */
export const usesValues = (spec: unknown): boolean => {
  const found: Command[] = []
  spellOut(spec, found)
  return found.length > 0
}

export type Spell = (command: Command) => unknown

/** Writes a command in the spelling that `spec` uses. */
export const speltLike = (spec: unknown): Spell => (usesValues(spec) ? (command) => command : nameIn)
