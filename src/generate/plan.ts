import { compile } from '../core/compile.js'
import type { Command, Compiled, Key, Operation, Options, Site, Step, Table } from '../core/protocol.js'
import type { Node } from '../core/values/access.js'
import { scopeSource, type Place } from './place.js'
import type { Writer } from './writer.js'

/** What the code around a plan wants of it. */
export interface Task {
  writer: Writer
  place: Place
  /** The statement that ends the work at the first fault. Without one, a fault is reported and the work goes on. */
  bail?: string
  /** Only the verdict counts, so no output need be built. */
  verdictOnly?: boolean
}

/** A piece of a spec, ready to be written as code. It is to the generator what a step is to the engine. */
export interface Plan {
  /** Writes the work for the variable `value`, and gives a variable or a literal that holds the result. */
  write(value: string, task: Task): string
  /** It calls no closure, and so no code of a user's. It may run twice. */
  pure: boolean
  /** Its result is never missing, unless it has found a fault. */
  defined?: boolean
  /** It calls the closure of a whole map, and so covers every command key of that map. */
  coversSite?: Key[]
}

/** The engine does the walking and the dispatch, and hands plans around as if they were steps. */
const asStep = (plan: Plan): Step => plan as never

const asPlan = (step: Compiled): Plan => step as never

/** A site of the planning pass, which also knows how to compile in the ordinary way. */
export interface PlanSite extends Site {
  ordinary: Operation & Pick<Site, 'table'>
}

export const ordinarySite = (site: Site): Site => ({ ...site, ...(site as PlanSite).ordinary })

export const planOf = (site: Site, spec: unknown, ...keys: Key[]): Plan => asPlan(compile(site, spec, ...keys))

/** The plan that calls the ordinary closure of a site. */
export const closurePlan = (site: Site): Plan => ({
  pure: false,
  coversSite: site.path,
  write: (value, { writer, place, bail }) => {
    const result = writer.let(`${writer.closure(ordinarySite(site))}(${value},${scopeSource(place)})`)
    if (bail && site.op === 'validate') writer.add(`if(issues.length)${bail}`)
    return result
  },
})

/** How a built-in command is planned. A form that gives nothing leaves that use of it to the closure. */
export interface Inliner {
  value?(site: Site): Plan | false | undefined
  list?(site: Site, list: unknown[]): Plan | false | undefined
  key?(site: Site, argument: unknown, inner?: Plan): Plan | false | undefined
}

/** An operation that makes plans. */
export interface Planner {
  ordinary: Operation
  value(site: Site, spec: unknown): Plan
  node(site: Site, spec: Node, keys: string[]): Plan | undefined
  /** By the command itself and not by its name, so that a replaced built-in runs as it was written. */
  inliners: Map<Command, Inliner>
}

const planningCommand = (command: Command, inliner: Inliner = {}): Command => ({
  name: command.name,
  value: (site) => asStep(inliner.value?.(site) || closurePlan(site)),
  list: command.list && ((site, list) => asStep((isShallow(site) && inliner.list?.(site, list)) || closurePlan(site))),
  key: (site, argument, inner) =>
    asPlan(inner)?.coversSite === site.path
      ? inner
      : asStep((isShallow(site) && inliner.key?.(site, argument, asPlan(inner))) || closurePlan(site)),
})

/** Code that nests without bound would overflow the JavaScript parser. */
const isShallow = (site: Site): boolean => site.path.length < 40

/** Plans a spec. It is compiled in the ordinary way first, so that a wrong spec gives the ordinary `SpecError`. */
export const planRoot = (planner: Planner, root: unknown, table: Table, options?: Options): Plan => {
  const ordinary = { ...planner.ordinary, table }
  const site: Site = { ...options, ...ordinary, root, path: [] }
  compile(site, root)
  const planSite: PlanSite = {
    ...site,
    ordinary,
    table: table.map((command) => planningCommand(command, planner.inliners.get(command))),
    value: (inner, spec) => asStep(planner.value(inner, spec)),
    node: (inner, spec, keys) => asStep(isShallow(inner) ? planner.node(inner, spec, keys)! : closurePlan(inner)),
  }
  return planOf(planSite, root)
}
