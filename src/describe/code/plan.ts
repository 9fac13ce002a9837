import type { Key, Site } from '../../core/protocol.js'
import { scopeSource, type Place } from './place.js'

/** Collects the source of one function, and what it needs around it. */
export interface Writer {
  /** Bytes count for more than nanoseconds. */
  readonly compact: boolean
  add(statement: string): void
  block(head: string, fill: () => void): void
  /** A name that nothing else has. */
  name(): string
  /** Declares a variable, and gives its name. */
  let(expression?: string): string
  /** Declares a value that is worked out once, and gives its name. */
  constant(expression: string): string
  /** The name of an export of `structlet/runtime`. */
  helper(name: string): string
  literal(value: unknown): string
  /** The name of the ordinary closure of a site. */
  closure(site: Site): string
}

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
}

/** Source text that is true when the variable `value` passes a check. */
export type Condition = (value: string, writer: Writer) => string

/** Plans `spec`, which lies under `keys` of `site`, as `compile` compiles it. */
export type PlanOf = (site: Site, spec: unknown, ...keys: Key[]) => Plan

/** How a command is written as code, in each place where it can stand. Giving nothing leaves that use to the closure. */
export interface CodeForms {
  value?(site: Site): Plan | false
  list?(site: Site, list: unknown[], planOf: PlanOf): Plan | false
  /** As a key of a validator's map: the plan for the keys that the map does not name, if it lets any in. */
  rest?(site: Site, argument: unknown, planOf: PlanOf): Plan | undefined
  /** In a query, as a key or as the head of a list: the plan of its own test. */
  test?(site: Site, argument: unknown, planOf: PlanOf): Plan
}

/** The plan that calls the ordinary closure of a site. */
export const closurePlan = (site: Site): Plan => ({
  pure: false,
  write: (value, { writer, place, bail }) => {
    const result = writer.let(`${writer.closure(site)}(${value},${scopeSource(place)})`)
    if (bail && site.op === 'validate') writer.add(`if(issues.length)${bail}`)
    return result
  },
})
