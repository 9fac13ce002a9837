import { isDate, isList, isObject } from '../core/values/guards.js'
import { fieldSource, isMapSource } from '../describe/code/expressions.js'
import type { Plan } from '../describe/code/plan.js'
import { allGive } from '../describe/code/terms.js'
import type { Planner } from './planner.js'

export const selectPlanner: Planner = {
  value: (_site, spec) =>
    isDate(spec) && !isNaN(+spec)
      ? { pure: true, write: (value, { writer }) => `(${writer.helper('isDate')}(${value})&&+${value}===${+spec})` }
      : isObject(spec)
        ? undefined
        : { pure: true, write: (value, { writer }) => `${value}===${writer.literal(spec)}` },

  node: (site, spec, keys, { planOf }) => {
    const whole = (site.whole ||= isList(spec))
    if (!keys.length && Object.keys(spec).length) return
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
}
