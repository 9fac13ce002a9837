import { toPattern } from '../../checks/pattern.js'
import { isCommand } from '../../core/compile.js'
import { read } from '../../core/values/access.js'
import { clone } from '../../data/clone.js'
import { escre } from '../../data/text/escre.js'
import { isWrapper } from '../../validate/helpers/inner-specs.js'
import { partAt, partsFrom, type Part } from '../probe.js'
import type { JsonSchema } from '../schema.js'
import type { Exported, Exporter } from './exporter.js'

/** Whether a field can be absent: from the input, or from the output, also because blank text became missing. */
const mayBeAbsent = ({ io, probe }: Exporter, part: Part): boolean =>
  io === 'input'
    ? !!probe(part, undefined)
    : [undefined, ''].map((value) => probe(part, value)).some((passed) => passed && passed.output === undefined)

const isOmitted = (spec: unknown): boolean =>
  isWrapper(spec) && spec[0] !== '`$ALL`' && (spec[0] === '`$OMIT`' || isOmitted(spec.at(-1)))

/** Whether a field's output differs from its input for some value, a missing one or null included. */
export const alters = ({ probe }: Exporter, part: Part, exported: Exported): boolean =>
  !!exported.changes || [undefined, null].some((value) => (probe(part, value) ?? { output: value }).output !== value)

const listKeywords = ({ target }: Exporter, first: JsonSchema[], rest: JsonSchema | false): JsonSchema => {
  if (!first.length) return { type: 'array', items: rest }
  return target === 'draft-07'
    ? { type: 'array', items: first, additionalItems: rest }
    : { type: 'array', prefixItems: first, items: rest }
}

export const exportItems = (exporter: Exporter, first: Part[], rest: Part): Exported => {
  const parts = [...first, rest]
  const all = parts.map((part) => exporter.part(part))
  const schemas = all.map(({ schema }) => schema)
  return {
    schema: listKeywords(exporter, schemas.slice(0, -1), schemas.at(-1)!),
    changes: parts.some((part, index) => alters(exporter, part, all[index])) && 'items',
  }
}

export const exportTuple = (exporter: Exporter, part: Part): Exported => {
  const parts = partsFrom(part, 0)
  if (!parts.length) return { schema: { type: 'array' } }
  const all = parts.map((item) => exporter.part(item))
  const minItems = parts.findLastIndex((item) => !mayBeAbsent(exporter, item)) + 1
  return {
    schema: {
      ...listKeywords(
        exporter,
        all.map(({ schema }) => schema),
        false,
      ),
      ...(minItems && { minItems }),
    },
    changes: parts.some((item, index) => alters(exporter, item, all[index])),
  }
}

/** `$CHILD` covers only the keys that are not named, where `patternProperties` would cover those too. */
const exportPatterns = (exporter: Exporter, part: Part, names: string[]): JsonSchema => {
  const entries = Object.keys(partAt(part, 1).spec as object).map((source) => {
    const overlaps = names.some((name) => toPattern(source)!.test(name))
    return [
      overlaps ? `^(?!(?:${names.map(escre).join('|')})$)[\\s\\S]*?(?:${source})` : source,
      exporter.part(partAt(part, 1, source)).schema,
    ]
  })
  return { patternProperties: Object.fromEntries(entries), additionalProperties: exporter.part(partAt(part, 2)).schema }
}

const exportOthers = (exporter: Exporter, part: Part, names: string[]): Exported => {
  const child = partAt(part, '`$CHILD`')
  const open = read(part.spec, '`$OPEN`')
  if (read(child.spec, 0) === '`$BYKEY`') return { schema: exportPatterns(exporter, child, names) }
  if (child.spec !== undefined) {
    const exported = exporter.part(child)
    return { schema: { additionalProperties: exported.schema }, changes: alters(exporter, child, exported) }
  }
  const isClosed = open === 'strip' ? exporter.io === 'output' : !open && names.length > 0
  return { schema: isClosed ? { additionalProperties: false } : {}, changes: open === 'strip' }
}

/** The fields of a map, and what it does with other keys. */
export const exportFields = (exporter: Exporter, part: Part): Exported => {
  const keys = Object.keys(part.spec as object)
  const names = keys.filter((key) => !isCommand(key))
  if (!names.length && keys.length && !keys.includes('`$CHILD`') && !read(part.spec, '`$OPEN`')) return { schema: {} }

  const kept = names.filter((name) => exporter.io === 'input' || !isOmitted(partAt(part, name).spec))
  const exported = kept.map((name) => exporter.part(partAt(part, name)))
  const required = kept.filter((name) => !mayBeAbsent(exporter, partAt(part, name)))
  const others = exportOthers(exporter, part, names)
  return {
    schema: {
      type: 'object',
      ...(kept.length && { properties: Object.fromEntries(kept.map((name, index) => [name, exported[index].schema])) }),
      ...(required.length && { required }),
      ...others.schema,
    },
    changes:
      others.changes ||
      kept.length < names.length ||
      kept.some((name, index) => alters(exporter, partAt(part, name), exported[index])),
  }
}

/** The rules across the keys of a map. They look at the input. */
export const exportMapRule = (exporter: Exporter, name: string, argument: Part): JsonSchema | undefined => {
  const eachKey = (): JsonSchema[] => (argument.spec as string[]).map((key) => ({ required: [key] }))
  if (name === '$KEYS') return { type: 'object', propertyNames: exporter.side('input').part(argument).schema }
  if (name === '$NEEDS')
    return {
      type: 'object',
      [exporter.target === 'draft-07' ? 'dependencies' : 'dependentRequired']: clone(argument.spec),
    }
  if (name === '$ONEKEY' || name === '$SOMEKEY')
    return { type: 'object', [name === '$ONEKEY' ? 'oneOf' : 'anyOf']: eachKey() }
}
