import type { Key, Table } from '../core/protocol.js'
import { read } from '../core/values/access.js'
import { isMap, isObject, type PlainMap } from '../core/values/guards.js'
import { clone } from '../data/clone.js'
import { describer } from '../describe/built-in.js'
import type { Probe } from '../describe/part.js'
import { withTable } from '../describe/spelling.js'
import { jsonSchemaDescriptions } from '../json-schema/descriptions.js'
import { compileProbe } from '../json-schema/probe.js'
import { jsonSchemaCommands } from '../json-schema/table.js'
import { argumentKindOf, DEFINITIONS, outlineOf, type Outline } from './outline.js'

/** One path of the data, as a spec describes it. */
export interface Field {
  /** `*` stands for every item of a list, and for the keys that a map does not name. */
  path: Key[]
  /** Such as `string`, `integer`, `map` or `any`. Alternatives are joined by ` | `. */
  type: string
  required: boolean
  nullable: boolean
  /** What a missing value becomes. */
  default?: unknown
  /** The arguments of its checks and converters, by command name. A closed map or a tuple has `closed`. */
  constraints: Record<string, unknown>
  doc?: Record<string, unknown>
}

export interface ToolOptions {
  /** The plugins that the spec uses. */
  commands?: Table
}

/** A spec, ready for the tools. */
export interface Study {
  outline: Outline
  probe: Probe
}

export const study = (written: unknown, options?: ToolOptions): Study => {
  const [spec, table] = withTable(written, [...jsonSchemaCommands, ...(options?.commands ?? [])])
  const describe = describer(jsonSchemaDescriptions)
  return { probe: compileProbe(spec, table, describe), outline: outlineOf(spec, table, describe) }
}

const typesOf = ({ types, alternatives }: Outline): string[] =>
  types.length ? types : alternatives.length ? alternatives.flatMap(typesOf) : ['any']

export const describeField = (outline: Outline, path: Key[], probe: Probe): Field => {
  const whenMissing = probe(outline.part, undefined)
  const constraints: PlainMap = outline.others === false ? { closed: true } : {}
  for (const [name, argument] of outline.conversions)
    if (name !== DEFINITIONS) constraints[name] = read(argument, 'argument') ?? argument
  for (const [name, argument] of outline.rules) {
    const earlier = constraints[name]
    constraints[name] =
      argumentKindOf(name) === 'bounds' && isMap(earlier) && isMap(argument) ? { ...earlier, ...argument } : argument
  }
  return {
    path,
    type: [...new Set(typesOf(outline))].join(' | '),
    required: !whenMissing,
    nullable: probe(outline.part, null)?.output === null,
    ...(whenMissing?.output !== undefined && { default: whenMissing.output }),
    constraints: clone(constraints),
    ...(outline.doc && { doc: clone(outline.doc) }),
  }
}

export const innerOutlines = ({ children, others }: Outline): [Key, Outline][] => [
  ...children,
  ...(isObject(others) ? [['*', others] as [Key, Outline]] : []),
]

export const listFields = (outline: Outline, path: Key[], probe: Probe): Field[] => [
  ...innerOutlines(outline).flatMap(([key, child]) => [
    describeField(child, [...path, key], probe),
    ...listFields(child, [...path, key], probe),
  ]),
  ...outline.alternatives.flatMap((alternative) => listFields(alternative, path, probe)),
]

/**
 * Lists each path of a spec below the root, with its type, presence, default, constraints and `$DOC`.
 * A path that several alternatives have is listed for each.
 *
 * @example fields({ port: 80 }) // => [{ path: ['port'], type: 'integer', required: false, nullable: false, default: 80, constraints: {} }]
 */
export const fields = (spec: unknown, options?: ToolOptions): Field[] => {
  const { outline, probe } = study(spec, options)
  return listFields(outline, [], probe)
}
