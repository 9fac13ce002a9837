import { commandOf, compile, isAnyCommand, isCommand } from '../core/compile.js'
import type { Command, Key, Operation, Options, Site, Table } from '../core/protocol.js'
import type { Node } from '../core/values/access.js'
import { isList, isMap, isPlain } from '../core/values/guards.js'
import { isBuiltIn } from '../describe/built-in.js'
import { closurePlan, type Condition, type Plan, type PlanOf } from '../describe/code/plan.js'
import { afterInner } from '../describe/code/terms.js'
import { nestedIn } from '../describe/spelling.js'
import { describeAny } from '../tools/lint/tables.js'
import { planFormat } from './format.js'
import { reachOf } from './reach.js'
import { planWrapped } from './wrapped.js'

/** What the plain parts of a spec, and its checks, mean as code. It is to a plan what an operation is to a step. */
export interface Planner {
  operation: Operation
  value(site: Site, spec: unknown, planOf: PlanOf): Plan
  /** `rest` is the plan for the keys that a map does not name. */
  node(site: Site, spec: Node, names: string[], planOf: PlanOf, rest: Plan | undefined): Plan | undefined
  /** `compileIt` compiles the same check in the ordinary way, which is where its issue comes from. */
  check?(site: Site, condition: Condition, compileIt: (site: Site) => unknown, inner?: Plan): Plan
}

/** Code that nests without bound would overflow the JavaScript parser. */
const MAX_DEPTH = 40

/** Under `$COERCE`, every other spec converts its value first. */
const isClosedMap = (spec: unknown): boolean =>
  isPlain(spec) && !isAnyCommand(spec) && !Object.keys(spec).some(isCommand)

/** Plans a spec. It is compiled in the ordinary way first, so that a wrong spec gives the ordinary `SpecError`. */
export const planRoot = (planner: Planner, root: unknown, table: Table, options?: Options): Plan => {
  /** A check with one argument, after the rest of its map or after its inner spec. */
  const planArgumentCheck = (site: Site, command: Command, argument: unknown, inner?: Plan): Plan | false => {
    const { condition, code } = describeAny(command) ?? {}
    if (code?.test && site.op === 'select') return afterInner(inner, code.test(site, argument, planOf))
    const test = condition?.(argument)
    return !!test && planner.check!(site, test, (ordinary) => command.key!(ordinary, argument), inner)
  }

  const planValue = (site: Site, command: Command): Plan | false | undefined => {
    const description = describeAny(command)
    const test = description?.condition?.(undefined)
    if (test) return planner.check!(site, test, (ordinary) => command.value!(ordinary))
    const isFormat = isBuiltIn(description) && description.role === 'check' && description.takes === 'string'
    return isFormat && site.op !== 'transform' ? planFormat(site, command) : description?.code?.value?.(site)
  }

  const planList = (site: Site, command: Command, list: unknown[]): Plan | false | undefined => {
    const { condition, code, isVariadic, wrapName } = describeAny(command) ?? {}
    if (wrapName) {
      // The spec is planned once, or nested wrappers would take exponential time.
      const inner = planOf(site, list.at(-1), list.length - 1)
      const usual = code?.list?.(
        site,
        list,
        Object.assign(() => inner, { closure }),
      )
      return planWrapped(wrapName, list, inner, usual || closure(site))
    }
    if (code?.list) return code.list(site, list, planOf)
    if (isVariadic) {
      const test = condition?.(list.slice(1))
      return test && planner.check!(site, test, (ordinary) => command.list!(ordinary, list))
    }
    if (condition || code?.test)
      return planArgumentCheck(site, command, list[1], list.length > 2 ? planOf(site, list[2], 2) : undefined)
  }

  const planNode = (site: Site, spec: Node): Plan | false | undefined => {
    const keys = Object.keys(spec)
    const checks: [Command, unknown][] = []
    let rest: Plan | undefined
    for (const key of keys.filter(isCommand)) {
      const command = commandOf(site, key, spec)
      const { role, code } = describeAny(command) ?? {}
      if (!code?.rest || site.op !== 'validate') checks.push([command, spec[key]])
      else if (role === 'items' || !rest) rest = code.rest(site, spec[key], planOf)
    }
    const names = keys.filter((key) => !isCommand(key))
    let plan: Plan | false | undefined = planner.node(site, spec, names, planOf, rest)
    for (const [command, argument] of checks)
      if (plan !== false) plan = planArgumentCheck(site, command, argument, plan)
    return plan
  }

  const planSite = (site: Site, spec: unknown): Plan | false | undefined => {
    const nested = nestedIn(spec)
    if (nested) return planOf({ ...site, ...nested.settings }, nested.spec)
    if (site.coerce && !isClosedMap(spec)) return
    if (isAnyCommand(spec)) return planValue(site, commandOf(site, spec))
    if (!isList(spec) && !isMap(spec)) return planner.value(site, spec, planOf)
    if (site.path.length >= MAX_DEPTH) return
    const head = isList(spec) && isAnyCommand(spec[0]) && commandOf(site, spec[0])
    return head && head.list ? planList(site, head, spec as unknown[]) : planNode(site, spec as Node)
  }

  const site: Site = { ...options, ...planner.operation, table, root, path: [], spec: root }
  let countsFromRoot = false
  compile({ ...site, onRootPath: () => (countsFromRoot = true) }, root)
  const whole = site.op === 'validate' ? reachOf(site) : undefined
  // Whether a reference by path may end depends on the maps around it.
  if (whole?.hasReference && countsFromRoot) return closurePlan(site)
  /** A closure that runs other fields out of their turn needs the closures of the maps around it. */
  let needsClosures = false

  const closure = (at: Site): Plan => {
    if (at.op !== 'validate') return closurePlan(at)
    const { isWide, readsSiblings, hasReference } = reachOf(at)
    needsClosures ||= readsSiblings || (!!whole?.readsSiblings && hasReference)
    // An alternative that is too deep to judge ends the choice, which only the closure of the choice can tell.
    return closurePlan(at, !isWide && !at.choices)
  }

  const planOf: PlanOf = Object.assign(
    (outer: Site, spec: unknown, ...keys: Key[]) => {
      const at = { ...outer, spec, path: [...outer.path, ...keys] }
      return planSite(at, spec) || closure(at)
    },
    { closure },
  )

  const plan = planOf(site, root)
  return needsClosures ? closurePlan(site) : plan
}
