import { choosing, hasArguments } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import type { JsonSchema } from '../../core/description.js'
import type { Command, Facts, Step } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { read } from '../../core/values/access.js'
import { isMap, isObject, isPlain, isString, type PlainMap } from '../../core/values/guards.js'
import { listExcerpt } from '../../data/values/list-excerpt.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { factsSource } from '../../describe/code/checks.js'
import { faultSource, wrongTypeSource } from '../../describe/code/containers.js'
import { isMapSource, readSource } from '../../describe/code/expressions.js'
import { quote } from '../../describe/code/literal.js'
import type { CodeRequest, Plan, Task } from '../../describe/code/plan.js'
import { both } from '../../describe/combine.js'
import { anyOfExported, type Exported, type Exporter } from '../../describe/exporter.js'
import { oneOfValues } from '../../describe/keywords.js'
import type { Part } from '../../describe/part.js'
import { branchAt, valuesOfTag, withTag } from '../branches.js'

/** Under `$COERCE`, a tag that spells a number or a boolean is one. */
export const withTypedTag = (map: PlainMap, field: string): PlainMap => {
  const typed = valuesOfTag(String(map[field]))[1]
  return typed === undefined || !isPlain(map) ? map : { ...map, [field]: typed }
}

const unknownTag = (tags: string[]): Facts => ({
  code: '$EXACT',
  expected: `one of ${listExcerpt(tags)}`,
  argument: tags,
})

export const withTagKept = (output: unknown, value: PlainMap, field: string): unknown =>
  isMap(output) && output[field] === undefined ? { [field]: value[field], ...output } : output

/** The output has the tag, also where it is a fallback. Only a branch that names the field itself may drop it. */
const keepingTag = (step: Step, branch: unknown, field: string): Step =>
  read(branch, field) !== undefined ? step : (value, scope) => withTagKept(step(value, scope), value as PlainMap, field)

/**
 * `[$CASE, field, {tag: spec}]`: a tagged union. The field's value picks the spec, in constant time. In a transform, a missing value or null stays.
 *
 * @example validate({ kind: 'dot', x: 1 }, [$CASE, 'kind', { dot: { x: $NUMBER }, text: { s: $STRING } }]) // => { kind: 'dot', x: 1 }
 */
export const $CASE: Command<'$CASE'> = {
  name: '$CASE',
  toJSON,
  list: (site, list) => {
    const [, field, branches] = list
    if (site.op === 'select' || !hasArguments(list, 2) || !isString(field) || !isMap(branches)) return
    const isTransform = site.op === 'transform'
    const mayInherit = field in {}
    const tags = Object.keys(branches)
    const inner = isTransform
      ? site
      : withTag(
          choosing(
            site,
            tags.map((tag) => [2, tag]),
          ),
          field,
        )
    const steps = new Map(
      tags.map((tag) => {
        const step = site.compile(inner, branches[tag], 2, tag)
        return [tag, isTransform ? step : keepingTag(step, branches[tag], field)]
      }),
    )
    const facts = unknownTag(tags)

    return (value, scope) => {
      if (value == null && isTransform) return value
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

const planCase = ({ site, list, inner }: CodeRequest): Plan => {
  const [, field, branches] = list as [unknown, string, PlainMap]
  const tags = Object.keys(branches)
  const isTransform = site.op === 'transform'

  const writeBranch = (index: number, value: string, task: Task): string => {
    const { writer } = task
    const isTyped = site.coerce && valuesOfTag(tags[index]).length > 1
    const input = isTyped ? writer.let(`${writer.helper('withTypedTag')}(${value},${quote(field)})`) : value
    const output = inner[index].write(input, task)
    const hasTag = isTransform || inner[index].fields || read(branches[tags[index]], field) !== undefined
    return hasTag || task.verdictOnly ? output : `${writer.helper('withTagKept')}(${output},${input},${quote(field)})`
  }

  return {
    pure: !isTransform && inner.every(({ pure }) => pure),
    defined: !isTransform && inner.every(({ defined }) => defined),
    onNull: 'kept',
    write: (value, task) => {
      const { writer, place } = task
      const result = writer.let(value)
      writer.block(`if(${isTransform ? '' : `${value}==null||`}${isMapSource(writer, value)})`, () => {
        const tag = writer.let(field in {} ? readSource(writer, value, field) : `${value}?.[${quote(field)}]`)
        const isPlainText = `typeof ${tag}==="string"||typeof ${tag}==="object"||${tag}===undefined`
        writer.block(`switch(${isPlainText}?${tag}:String(${tag}))`, () => {
          tags.forEach((name, index) =>
            writer.block(`case ${quote(name)}:`, () =>
              writer.add(`${result}=${writeBranch(index, value, task)};break;`),
            ),
          )
          const atTag = { ...task, place: { node: value, key: quote(field), up: place } }
          writer.add(`default:${faultSource(tag, atTag, () => factsSource(writer, unknownTag(tags)))}`)
        })
      })
      writer.add(`else ${isTransform ? `if(${value}!=null)` : ''}${wrongTypeSource(value, task, 'map')}`)
      return result
    },
  }
}

export const caseDescription: BuiltIn = {
  command: $CASE,
  usage: '[$CASE, field, {tag: spec}]',
  role: 'tagged',
  parameters: ['value', 'specMap'],
  exportList: exportCase,
  code: { list: planCase },
}
