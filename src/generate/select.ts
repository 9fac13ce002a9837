import { $AND } from '../checks/commands/and.js'
import { $NOR } from '../checks/commands/nor.js'
import { $NOT } from '../checks/commands/not.js'
import { $OR } from '../checks/commands/or.js'
import { selectOperation } from '../checks/query.js'
import { isList, isObject } from '../core/values/guards.js'
import { bothSpellings, checkInliners } from './conditions.js'
import { fieldSource, isMapSource } from './expressions.js'
import { closurePlan, planOf, type Inliner, type Plan, type Planner, type Task } from './plan.js'

/** A plan whose result is whether each of its terms gives `wanted`. It stops at the first that does not. */
const allGive = (wanted: boolean, terms: ((value: string, task: Task) => string)[], pure: boolean): Plan => ({
  pure,
  write: (value, task) => {
    const { writer } = task
    const result = writer.let('false')
    const label = writer.name()
    writer.block(`${label}:`, () => {
      for (const term of terms) writer.add(`if(${wanted ? '!' : ''}(${term(value, task)}))break ${label};`)
      writer.add(`${result}=true;`)
    })
    return result
  },
})

const combine = (wanted: boolean, plans: Plan[]): Plan =>
  allGive(
    wanted,
    plans.map((plan) => plan.write),
    plans.every(({ pure }) => pure),
  )

const negated = (plan: Plan): Plan => ({ pure: plan.pure, write: (value, task) => `!(${plan.write(value, task)})` })

const afterInner = (inner: Plan | undefined, plan: Plan): Plan => (inner ? combine(true, [inner, plan]) : plan)

const logic = (name: string, build: (terms: Plan[]) => Plan): Inliner =>
  bothSpellings((site, queries, inner) => {
    const terms = (queries as unknown[]).map((query, index) => planOf(site, query, `\`${name}\``, index))
    return afterInner(inner, build(terms))
  })

export const selectPlanner = (): Planner => ({
  ordinary: selectOperation,

  value: (site, spec) =>
    isObject(spec)
      ? closurePlan(site)
      : { pure: true, write: (value, { writer }) => `${value}===${writer.literal(spec)}` },

  node: (site, spec, keys) => {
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

  inliners: new Map([
    ...checkInliners((_site, condition, _compileIt, inner) =>
      afterInner(inner, { pure: true, write: (value, { writer }) => condition(value, writer) }),
    ),
    [$AND, logic('$AND', (terms) => combine(true, terms))],
    [$OR, logic('$OR', (terms) => negated(combine(false, terms)))],
    [$NOR, logic('$NOR', (terms) => combine(false, terms))],
    [$NOT, bothSpellings((site, query, inner) => afterInner(inner, combine(false, [planOf(site, query, '`$NOT`')])))],
  ]),
})
