import { isCommand } from '../core/compile.js'
import { splitText } from '../core/interpolate.js'
import { compilePath, isRarePath } from '../core/path.js'
import type { Site } from '../core/protocol.js'
import type { Node } from '../core/values/access.js'
import { isList, isString } from '../core/values/guards.js'
import { assignSource, readSource, writeContainer } from '../describe/code/expressions.js'
import { quote } from '../describe/code/literal.js'
import { dotOf } from '../describe/code/place.js'
import type { Plan, Planning } from '../describe/code/plan.js'
import { stepPlan, stepSource } from '../describe/code/steps.js'
import { needsData } from '../transform/operation.js'
import { placeAtPath } from '../transform/source-code.js'
import { rootField, siteSource } from './link.js'
import type { Planner } from './planner.js'
import { record, type Recorder } from './record.js'

const planRarePath = (site: Site, path: string, planning: Planning & Recorder): Plan => {
  const { asked } = record(site, planning, () => compilePath(site, path))
  return stepPlan(site, false, (writer) =>
    writer.constant(
      `${writer.helper('compilePath')}(${siteSource(site, asked, writer, rootField(site, path, writer))},${quote(path)})`,
    ),
  )
}

const planInserted = (site: Site, reference: string, planning: Planning & Recorder): Plan => {
  if (isCommand(reference)) return planning.planOf(site, reference)
  const path = reference.slice(1, -1)
  if (isRarePath(path)) return planRarePath(site, path, planning)
  return {
    pure: true,
    write: (_value, task) => placeAtPath(site, path, task, dotOf(task.place)).node,
  }
}

const planText = (site: Site, text: string, planning: Planning & Recorder): Plan => {
  const parts = splitText(text)
  if (parts[1] === text) return planInserted(site, text, planning)
  const plans = parts.map((part, index) => (index % 2 ? planInserted(site, part, planning) : undefined))
  return {
    pure: plans.every((plan) => plan?.pure ?? true),
    defined: true,
    write: (value, task) => {
      const pieces = plans.map((plan, index) => {
        const found = plan?.write(value, task)
        return found
          ? `(typeof ${found}==="string"?${found}:${task.writer.helper('toText')}(${found}))`
          : quote(parts[index])
      })
      return pieces.length > 1 ? task.writer.let(pieces.filter((piece) => piece !== '""').join('+')) : pieces[0]
    },
  }
}

/** The ordinary step of a map, in whose scope `$DELETE` can leave its mark for a `$MERGE` or a `$PACK`. */
const planLinkedOutput = (site: Site, spec: Node, keys: string[], plans: Plan[]): Plan =>
  stepPlan(site, false, (writer) => {
    const stub = `${writer.helper('linking')}({},[${plans.map((plan) => stepSource(plan, writer))}])`
    return writer.constant(
      `${writer.helper('compileOutput')}(${stub},${isList(spec) ? '[]' : '{}'},${writer.literal(keys)})`,
    )
  })

export const transformPlanner: Planner = {
  value: (site, spec, planning) =>
    isString(spec)
      ? planText(site, spec, planning)
      : { pure: true, defined: spec !== undefined, write: (_value, { writer }) => writer.let(writer.literal(spec)) },

  node: (site, spec, keys, { planOf }) => {
    const plans = keys.map((key) => planOf(site, spec[key], key))
    const isLayered = site.merging || keys.length < Object.keys(spec).length
    if (isLayered && !plans.every(({ pure }) => pure)) return planLinkedOutput(site, spec, keys, plans)
    return {
      pure: plans.every(({ pure }) => pure),
      defined: true,
      write: (node, { writer, place }) => {
        const entries = keys.map((key, index) => {
          const plan = plans[index]
          const value = needsData(spec[key]) ? writer.let(readSource(writer, node, key)) : 'undefined'
          return {
            key,
            defined: plan.defined,
            value: plan.write(value, { writer, place: { node, key: quote(key), up: place } }),
          }
        })
        return writeContainer(writer, entries, isList(spec), (output, { key, value }) =>
          isList(spec) ? `${output}.push(${value});` : assignSource(writer, output, key, value),
        )
      },
    }
  },
}
