import { isList } from '../../core/values/guards.js'
import { alters, listKeywords, type Exported, type Exporter } from '../../describe/exporter.js'
import { endsWithInnerSpec } from '../../describe/layout.js'
import type { MapParts } from '../../describe/map-parts.js'
import { partAt, partsFrom, type Part } from '../../describe/part.js'
import { describeAt, type ExportSession } from './session.js'

/** Whether a field can be absent: from the input, or from the output, also because blank text became missing. */
const mayBeAbsent = ({ io, probe }: Exporter, part: Part): boolean =>
  io === 'input'
    ? !!probe(part, undefined)
    : [undefined, ''].map((value) => probe(part, value)).some((passed) => passed && passed.output === undefined)

const isOmitted = (session: ExportSession, part: Part): boolean => {
  const list = part.spec
  const description = describeAt(session, part)
  if (!isList(list) || !description || !endsWithInnerSpec(description, list) || description.role === 'intersection')
    return false
  return description.omits || isOmitted(session, partAt(part, list.length - 1))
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

const exportOthers = (session: ExportSession, { names, tags, rest, open }: MapParts): Exported => {
  if (rest) {
    const keywords = describeAt(session, rest)?.exportOthers?.(session, rest, [...tags, ...names])
    if (keywords) return { schema: keywords }
    const exported = session.part(rest)
    return { schema: { additionalProperties: exported.schema }, changes: alters(session, rest, exported) }
  }
  const isClosed = open === 'strip' ? session.io === 'output' : !open && names.length > 0
  return { schema: isClosed ? { additionalProperties: false } : {}, changes: open === 'strip' }
}

/** The fields of a map, and what it does with other keys. */
export const exportFields = (exporter: ExportSession, part: Part, map: MapParts): Exported => {
  const { names } = map
  if (!map.isContainer) return { schema: {} }

  const kept = names.filter((name) => exporter.io === 'input' || !isOmitted(exporter, partAt(part, name)))
  const exported = kept.map((name) => exporter.part(partAt(part, name)))
  const required = kept.filter((name) => !mayBeAbsent(exporter, partAt(part, name)))
  const properties = [...map.tags.map((tag) => [tag, {}]), ...kept.map((name, index) => [name, exported[index].schema])]
  const others = exportOthers(exporter, map)
  return {
    schema: {
      type: 'object',
      ...(properties.length && { properties: Object.fromEntries(properties) }),
      ...(required.length && { required }),
      ...others.schema,
    },
    changes:
      others.changes ||
      kept.length < names.length ||
      kept.some((name, index) => alters(exporter, partAt(part, name), exported[index])),
  }
}
