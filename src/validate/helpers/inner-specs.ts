import { isCommand } from '../../core/compile.js'
import type { Table } from '../../core/protocol.js'
import { isList, isPlain, type PlainMap } from '../../core/values/guards.js'
import { endsWithInnerSpec, parameterAt, type Layout, type Parameter } from '../../describe/layout.js'
import { layouts } from '../layouts.js'

export interface HelperOptions {
  /** The plugins that the spec names, so that their descriptions can be read. */
  commands?: Table
}

/** The layout of the command that a key, or the head of a list, names. */
export const layoutOf = (name: unknown, options?: HelperOptions): Layout | undefined => {
  if (!isCommand(name)) return
  const named = (bare: string): Layout | undefined =>
    options?.commands?.findLast((command) => command.name === bare)?.['~description'] ?? layouts[bare]
  return named(name.slice(1, -1)) ?? named(name.slice(1, -1).replace(/\d+$/, ''))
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
  Object.fromEntries(Object.entries(map).map(([key, value]) => [key, change(value, key)]))

const mapArgument = (argument: unknown, kind: Parameter | undefined, change: (inner: unknown) => unknown): unknown => {
  if (kind === 'spec') return change(argument)
  if (kind === 'specList' && isList(argument)) return argument.map((inner) => change(inner))
  return (kind === 'specMap' || kind === 'definitions') && isPlain(argument)
    ? mapValues(argument, (inner) => change(inner))
    : argument
}

/** A copy of a validate spec with `change` applied to each spec directly inside it. Literal arguments stay. */
export const mapInnerSpecs = (spec: unknown, change: (inner: unknown) => unknown, options?: HelperOptions): unknown => {
  if (isPlain(spec)) {
    return mapValues(spec, (value, key) =>
      mapArgument(value, isCommand(key) ? layoutOf(key, options)?.parameters?.[0] : 'spec', change),
    )
  }
  if (!isList(spec)) return spec
  const layout = layoutOfList(spec, options)
  return spec.map((item, index) => mapArgument(item, layout ? parameterAt(layout, index) : 'spec', change))
}
