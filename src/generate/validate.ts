import { $ANY } from '../checks/commands/any.js'
import { hasPaths } from '../core/interpolate.js'
import type { Site } from '../core/protocol.js'
import { isList, isObject } from '../core/values/guards.js'
import { kindOf } from '../core/values/kind-of.js'
import { isBuiltIn } from '../describe/built-in.js'
import { planChecks } from '../describe/code/checks.js'
import { ifContainer, wrongTypeSource } from '../describe/code/containers.js'
import { quote } from '../describe/code/literal.js'
import type { Plan, Planning } from '../describe/code/plan.js'
import { stepPlan } from '../describe/code/steps.js'
import { $PATH } from '../flow/commands/path.js'
import { describeAny } from '../tools/lint/tables.js'
import { planFromText, planReshaped } from '../validate/coercion-code.js'
import { conversionLike } from '../validate/coercion.js'
import { validateOperation } from '../validate/operation.js'
import { asList, asMap, asTuple } from '../validate/rows.js'
import { rootField, siteSource } from './link.js'
import type { Planner } from './planner.js'
import { record, type Recorder } from './record.js'
import { planShape } from './shape.js'

const planDefault = (literal: unknown): Plan => ({
  pure: true,
  defined: literal !== undefined,
  onNull: literal === null ? 'kept' : 'filled',
  write: (value, task) => {
    const { writer } = task
    const expected = kindOf(literal)
    const hasType =
      {
        string: `typeof ${value}==="string"`,
        boolean: `typeof ${value}==="boolean"`,
        integer: `Number.isInteger(${value})`,
        decimal: `Number.isFinite(${value})`,
      }[expected] ?? `${writer.helper('kindOf')}(${value})===${quote(expected)}`
    const result = writer.let(`${value}??${writer.literal(literal)}`)
    writer.add(`if(${value}!=null&&!(${hasType}))${wrongTypeSource(value, task, expected)}`)
    return result
  },
})

/** Text with paths, which `$PATH` looks up. Under `$COERCE` it compiles what it finds, which takes the engine. */
const planLookup = (site: Site, text: string, planning: Planning & Recorder): Plan | undefined => {
  const { asked } = record(site, planning, () => validateOperation.value(site, text))
  if (site.coerce || !asked.every((each) => 'command' in each && isBuiltIn(describeAny(each.command)))) return
  return stepPlan(site, false, (writer) => {
    writer.codes.add('$EXACT').add('depth')
    const stub = siteSource(site, asked.slice(1), writer, rootField(site, text, writer))
    return writer.constant(`${writer.shared($PATH)}.compileDefault(${stub},${quote(text)})`)
  })
}

const planLiteral = (site: Site, literal: unknown): Plan => {
  const plan = isObject(literal)
    ? {
        ...stepPlan(site, true, (writer) =>
          writer.constant(`${writer.helper('compileLiteral')}(${writer.shared(literal)})`),
        ),
        dropsBlank: false as const,
      }
    : planDefault(literal)
  return site.coerce ? planFromText(conversionLike(literal), plan) : plan
}

const planContainer: Planner['node'] = (site, spec, names, planning, planOthers) => {
  const list = isList(spec)
  const readsBefore = planning.siblingReads
  // The first map under a `$CASE` takes its tags as fields.
  const tags = list ? [] : (site.tags ?? []).filter((tag) => !names.includes(tag))
  Object.assign(site, { rest: false, tags: undefined })
  const rest = planOthers()
  const reshape = list ? (names.length ? asTuple : asList) : rest && asMap
  const coerced = (plan: Plan): Plan => (site.coerce && reshape ? planReshaped(reshape, plan) : plan)
  if (names.length || rest) {
    const tagged = tags.length ? { ...Object.fromEntries(tags.map((tag) => [tag, $ANY])), ...spec } : spec
    return coerced(planShape(site, tagged, [...tags, ...names], planning, rest, readsBefore))
  }
  // A map of checks alone says nothing about the type.
  if (Object.keys(spec).length) return planChecks([])
  return coerced({
    pure: true,
    defined: true,
    onNull: 'filled',
    write: (value, task) => ifContainer(value, task, list, (node) => node),
  })
}

export const validatePlanner: Planner = {
  value: (site, spec, planning) => (hasPaths(spec) ? planLookup(site, spec, planning) : planLiteral(site, spec)),
  node: planContainer,
}
