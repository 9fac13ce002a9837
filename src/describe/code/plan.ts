import type { Facts, Key, Site, Target } from '../../core/protocol.js'
import type { Place } from './place.js'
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
  /** It calls no code of a user's, and needs no scope that lasts. In a transform, it finds no fault either. */
  pure: boolean
  /** Whether it turns blank text into a missing value. It never does, unless this says so. */
  dropsBlank?: 'maybe' | 'always' | false
  /** Whether null stays null or is filled in, where that is certain. */
  onNull?: 'kept' | 'filled'
  /** Its result is never missing, unless it has found a fault. */
  defined?: boolean
  /** It is these checks in turn, and nothing else. */
  checks?: Check[]
  /** It is a map with these fields. */
  fields?: Map<string, Plan>
}

/** Source text that is true when the variable `value` passes a check. */
export type Condition = (value: string, writer: Writer) => string

/** A check that can be written as one expression. */
export interface Check {
  condition: Condition
  /** Its facts may differ for null, for text, for empty text, and for text that holds one of `marks`. */
  factsFor(value: unknown): Facts
  marks?: string[]
}

/** What the plans of one spec share. */
export interface Planning {
  /** Plans `spec`, which lies under `keys` of `site`, as `compile` compiles it. */
  planOf(site: Site, spec: unknown, ...keys: Key[]): Plan
  /** The plan of what a reference names. While planning, a target that is not done yet has none. */
  planOfTarget(target: Target): Plan | undefined
  /** How many pieces so far read other fields out of their turn, and how many are references. */
  siblingReads: number
  references: number
  /** Several specs may ask for one value to pass the same target. */
  repeatsReferences: boolean
}

/** One use of a command, whose own form has been run to find what it compiles. */
export interface CodeRequest {
  site: Site
  /** The list that the command heads. As a key, its argument is at index 1 too. */
  list: unknown[]
  /** The plans of the specs and queries among its arguments, in the order in which it compiles them. */
  inner: Plan[]
  /** The plan that calls the command's own step, with the inner plans as its steps. */
  linked: Plan
  holdsReference: boolean
  planning: Planning
}

/** How a command is written as code, in each place where it can stand. Any other use is linked. */
export interface CodeForms {
  value?(request: CodeRequest): Plan | false
  list?(request: CodeRequest): Plan | false
  /** As a key of a validator's map: the plan for the keys that the map does not name, if it lets any in. */
  rest?(request: CodeRequest): Plan | undefined
  /** In a query, as a key or as the head of a list: the plan of its own test. */
  test?(request: CodeRequest): Plan
}
