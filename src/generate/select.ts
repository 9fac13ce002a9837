import { selectOperation } from '../checks/query.js'
import { isList, isObject } from '../core/values/guards.js'
import { fieldSource, isMapSource } from '../describe/code/expressions.js'
import { closurePlan, type Plan } from '../describe/code/plan.js'
import { afterInner, allGive } from '../describe/code/terms.js'
import type { Planner } from './plan.js'

export const selectPlanner: Planner = {
  operation: selectOperation,

  value: (site, spec) =>
    isObject(spec)
      ? closurePlan(site)
      : { pure: true, write: (value, { writer }) => `${value}===${writer.literal(spec)}` },

  node: (site, spec, keys, planOf) => {
    if (!keys.length && Object.keys(spec).length) return
    const whole = (site.whole ||= isList(spec))
    const plans = keys.map((key) => planOf(site, spec[key], key))
    const terms: Plan['write'][] = [
      (node, { writer }) => (isList(spec) ? `Array.isArray(${node})` : isMapSource(writer, node)),
      ...keys.map(
        (key, index): Plan['write'] =>
          (node, { writer, place }) =>
            plans[index].write(writer.let(fieldSource(writer, node, key)), { writer, place: { node, up: place } }),
      ),
    ]
    if (whole) terms.push((node) => `Object.keys(${node}).length===${keys.length}`)
    return allGive(
      true,
      terms,
      plans.every(({ pure }) => pure),
    )
  },

  check: (_site, condition, _compileIt, inner) =>
    afterInner(inner, { pure: true, write: (value, { writer }) => condition(value, writer) }),
}
