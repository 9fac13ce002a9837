import { commandOf, compile, compileNested, isAnyCommand, isCommand } from '../core/compile.js'
import type { Nestable, OperationName, Options, Site, Table, Target } from '../core/protocol.js'
import type { Node } from '../core/values/access.js'
import { isList, isMap } from '../core/values/guards.js'
import type { Plan, Planning } from '../describe/code/plan.js'
import { stepPlan } from '../describe/code/steps.js'
import { nestedIn } from '../describe/spelling.js'
import { describeAny, operationFor } from '../tools/lint/tables.js'
import { planCommand, planRest } from './command.js'
import type { CommandUse } from './link.js'
import type { Planner } from './planner.js'
import { reachOf } from './reach.js'
import { plainCommandOf, record, type Recorder } from './record.js'
import { selectPlanner } from './select.js'
import { transformPlanner } from './transform.js'
import { validatePlanner } from './validate.js'

const plannerFor = (op: OperationName): Planner =>
  ({ validate: validatePlanner, transform: transformPlanner, select: selectPlanner })[op]

/** Code that nests without bound would overflow the JavaScript parser, and so would planning a long chain of references. */
const MAX_DEPTH = 100

const planNode = (site: Site, spec: Node, planning: Planning & Recorder): Plan | undefined => {
  const keys = Object.keys(spec)
  const uses = keys
    .filter(isCommand)
    .map((key): CommandUse => ({ site, command: plainCommandOf(site, key, spec), form: 'key', list: [key, spec[key]] }))
  const isForOthers = ({ command }: CommandUse): boolean => site.op === 'validate' && !!describeAny(command)?.code?.rest
  const planOthers = (): Plan | undefined =>
    uses
      .filter(isForOthers)
      .reduce(
        (rest: Plan | undefined, use) =>
          rest && describeAny(use.command)!.role === 'open' ? rest : planRest(use, planning),
        undefined,
      )
  const names = keys.filter((key) => !isCommand(key))
  let plan = plannerFor(site.op).node(site, spec, names, planning, planOthers)
  for (const use of uses.filter((each) => !isForOthers(each))) {
    plan = planCommand({ ...use, before: plan }, planning)
    if (!plan) return
  }
  return plan
}

const planSite = (site: Site, spec: unknown, planning: Planning & Recorder): Plan | undefined => {
  const nested = nestedIn(spec)
  if (nested) return planNested(site, nested, planning)
  if (isAnyCommand(spec))
    return planCommand({ site, command: plainCommandOf(site, spec), form: 'value', list: [spec] }, planning)
  if (!isList(spec) && !isMap(spec)) return plannerFor(site.op).value(site, spec, planning)
  const command = isList(spec) && isAnyCommand(spec[0]) && plainCommandOf(site, spec[0])
  return command && command.list
    ? planCommand({ site, command, form: 'list', list: spec as unknown[] }, planning)
    : planNode(site, spec as Node, planning)
}

/** A built function may have put its own step in place of its spec, which only the engine would take. */
const planNested = (
  site: Site,
  { settings, spec }: Nestable['~nested'],
  planning: Planning & Recorder,
): Plan | undefined => {
  const { passedOn } = record(site, planning, () => compileNested(site, settings, spec))
  return passedOn
}

/** Plans a spec. It is compiled in the ordinary way first, so that a wrong spec gives the ordinary `SpecError`. */
export const planRoot = (op: OperationName, root: unknown, table: Table, options?: Options): Plan => {
  const site: Site = { ...options, ...operationFor(op), compile, commandOf, table, root, path: [], spec: root }
  compile(site, root)
  const whole = reachOf(site)
  const targets = new Map<Target, { home: Site; isStarted?: boolean; plan?: Plan }>()
  /** A definition that nothing names needs no plan. */
  const wanted = new Set<Target>()
  let depth = 0
  let needsEngine = false

  /** The ordinary closure, for what cannot be planned. It cannot share references, nor run the fields around it. */
  const planClosure = (at: Site): Plan => {
    const { readsSiblings, hasReference } = reachOf(at)
    needsEngine ||= hasReference || !!(at.coerce || at.tags || at.merging || at.ownRoot || at.names)
    if (readsSiblings) planning.siblingReads++
    return stepPlan(at, false, (writer) => writer.closure(at))
  }

  const planning: Planning & Recorder = {
    siblingReads: 0,
    references: 0,
    repeatsReferences: whole.readsSiblings,
    planOf: (outer, spec, ...keys) => {
      // Planning changes its site, so a closure gets a fresh one. A field at the start keeps V8 to few shapes.
      const at = (): Site => ({ root, ...outer, spec, path: [...outer.path, ...keys] })
      const plan = ++depth < MAX_DEPTH ? planSite(at(), spec, planning) : undefined
      depth--
      return plan ?? planClosure(at())
    },
    addTarget: (target, home) => targets.set(target, { home }),
    planOfTarget: (target) => {
      const entry = targets.get(target)!
      wanted.add(target)
      // Whether a target reads other fields may not be known yet.
      if (whole.readsSiblings) planning.siblingReads++
      if (entry.isStarted || depth > MAX_DEPTH / 2) return entry.plan
      entry.isStarted = true
      return (entry.plan = planning.planOf(entry.home, target.spec))
    },
  }
  const plan = planning.planOf(site, root)
  for (const target of wanted) planning.planOfTarget(target)
  return needsEngine ? stepPlan(site, false, (writer) => writer.closure(site)) : plan
}
