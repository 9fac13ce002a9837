import { isCommand } from '../core/compile.js'
import { splitText } from '../core/interpolate.js'
import { countDots, isRarePath, splitPath } from '../core/path.js'
import type { Site } from '../core/protocol.js'
import { isList, isString } from '../core/values/guards.js'
import { assignSource, followKeys, readSource, writeContainer } from '../describe/code/expressions.js'
import { quote } from '../describe/code/literal.js'
import { climbPlace } from '../describe/code/place.js'
import { closurePlan, type Plan, type PlanOf } from '../describe/code/plan.js'
import { needsData, transformOperation } from '../transform/operation.js'
import type { Planner } from './plan.js'

const planReference = (site: Site, reference: string, planOf: PlanOf): Plan => {
  if (isCommand(reference)) return planOf(site, reference)
  const path = reference.slice(1, -1)
  if (isRarePath(path)) return closurePlan({ ...site, spec: reference })
  return {
    pure: true,
    write: (_value, { writer, place }) =>
      followKeys(writer, climbPlace(place.dot ?? place, countDots(path)), splitPath(path)).node,
  }
}

const planText = (site: Site, text: string, planOf: PlanOf): Plan => {
  const parts = splitText(text)
  if (parts[1] === text) return planReference(site, text, planOf)
  const plans = parts.map((part, index) => (index % 2 ? planReference(site, part, planOf) : undefined))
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

export const transformPlanner: Planner = {
  operation: transformOperation,

  value: (site, spec, planOf) =>
    isString(spec)
      ? planText(site, spec, planOf)
      : { pure: true, defined: spec !== undefined, write: (_value, { writer }) => writer.let(writer.literal(spec)) },

  node: (site, spec, keys, planOf) => {
    const plans = keys.map((key) => planOf(site, spec[key], key))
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
