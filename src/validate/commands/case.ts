import { choosing, hasArguments } from '../../core/arguments.js'
import { compile, toJSON } from '../../core/compile.js'
import type { JsonSchema } from '../../core/description.js'
import type { Command, Step } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { read } from '../../core/values/access.js'
import { isMap, isObject, isPlain, isString, type PlainMap } from '../../core/values/guards.js'
import { listExcerpt } from '../../data/values/list-excerpt.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { both } from '../../describe/combine.js'
import { anyOfExported, type Exported, type Exporter } from '../../describe/exporter.js'
import { oneOfValues } from '../../describe/keywords.js'
import type { Part } from '../../describe/part.js'
import { branchAt, valuesOfTag, withTag } from '../branches.js'

/** Under `$COERCE`, a tag that spells a number or a boolean is one. */
const withTypedTag = (map: PlainMap, field: string): PlainMap => {
  const typed = valuesOfTag(String(map[field]))[1]
  return typed === undefined || !isPlain(map) ? map : { ...map, [field]: typed }
}

/** The output has the tag, also where it is a fallback. Only a branch that names the field itself may drop it. */
const keepingTag = (step: Step, branch: unknown, field: string): Step =>
  read(branch, field) !== undefined
    ? step
    : (value, scope) => {
        const output = step(value, scope)
        return isMap(output) && output[field] === undefined
          ? { [field]: (value as PlainMap)[field], ...output }
          : output
      }

/**
 * `[$CASE, field, {tag: spec}]`: a tagged union. The field's value picks the spec, in constant time.
 *
 * @example validate({ kind: 'dot', x: 1 }, ['`$CASE`', 'kind', { dot: { x: '`$NUMBER`' }, text: { s: '`$STRING`' } }]) // => { kind: 'dot', x: 1 }
 */
export const $CASE: Command<'$CASE'> = {
  name: '$CASE',
  toJSON,
  list: (site, list) => {
    const [, field, branches] = list
    if (site.op !== 'validate' || !hasArguments(list, 2) || !isString(field) || !isMap(branches)) return
    const mayInherit = field in {}
    const tags = Object.keys(branches)
    const inner = withTag(
      choosing(
        site,
        tags.map((tag) => [2, tag]),
      ),
      field,
    )
    const steps = new Map(
      tags.map((tag) => [tag, keepingTag(compile(inner, branches[tag], 2, tag), branches[tag], field)]),
    )
    const facts = { code: '$EXACT', expected: `one of ${listExcerpt(tags)}`, argument: tags }

    return (value, scope) => {
      if (!isMap(value ?? {})) return report(value, scope, { expected: 'map' })
      const tag = read(value, field, mayInherit)
      const step = tag != null && !isObject(tag) && steps.get(String(tag))
      if (step) return step(site.coerce ? withTypedTag(value as PlainMap, field) : value, scope)
      report(tag, { ...enter(value, scope), key: field }, facts)
      return value
    }
  },
}

const exportCase = (exporter: Exporter, part: Part): Exported => {
  const [, field, branches] = part.spec as [string, string, PlainMap]
  return anyOfExported(
    Object.keys(branches).map((tag) => {
      const branch = exporter.part(branchAt(part, tag))
      const tagged = oneOfValues(valuesOfTag(tag))!
      const { properties, required = [] } = branch.schema as {
        properties?: Record<string, JsonSchema>
        required?: string[]
      }
      const schema =
        properties && Object.hasOwn(properties, field)
          ? {
              ...branch.schema,
              type: 'object',
              properties: { ...properties, [field]: both(properties[field], tagged) },
              required: [...new Set([field, ...required])],
            }
          : { allOf: [{ type: 'object', properties: { [field]: tagged }, required: [field] }, branch.schema] }
      return { ...branch, schema }
    }),
  )
}

export const caseDescription: BuiltIn = {
  command: $CASE,
  usage: '[$CASE, field, {tag: spec}]',
  role: 'tagged',
  parameters: ['value', 'specMap'],
  exportList: exportCase,
}
