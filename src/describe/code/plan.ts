import type { Command, Key, Site } from '../../core/protocol.js'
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
  /** Declares a function beside the one that is being written. */
  declare(head: string, fill: () => void): void
  /** The name that stands for one key of an object, the same each time. */
  nameFor(owner: object, key: string): string
  /** The name of a command itself. */
  command(command: Command): string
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
  /** It calls no code of a user's, and needs no scope that lasts. It may run twice. */
  pure: boolean
  /** It may turn blank text into a missing value. */
  dropsBlank?: boolean
  /** Its result is never missing, unless it has found a fault. */
  defined?: boolean
}

/** Source text that is true when the variable `value` passes a check. */
export type Condition = (value: string, writer: Writer) => string

/** Plans `spec`, which lies under `keys` of `site`, as `compile` compiles it. */
export interface PlanOf {
  (site: Site, spec: unknown, ...keys: Key[]): Plan
  /** The plan that leaves a whole site to its closure. */
  closure(site: Site): Plan
}

/** How a command is written as code, in each place where it can stand. Giving nothing leaves that use to the closure. */
export interface CodeForms {
  value?(site: Site): Plan | false
  list?(site: Site, list: unknown[], planOf: PlanOf): Plan | false
  /** As a key of a validator's map: the plan for the keys that the map does not name, if it lets any in. */
  rest?(site: Site, argument: unknown, planOf: PlanOf): Plan | undefined
  /** In a query, as a key or as the head of a list: the plan of its own test. */
  test?(site: Site, argument: unknown, planOf: PlanOf): Plan
}

/** The plan that calls the ordinary closure of a site. It is `pure` if that looks at nothing but its value. */
export const closurePlan = (site: Site, pure = false): Plan => ({
  pure,
  dropsBlank: true,
  write: (value, { writer, place, bail }) => {
    if (pure && bail) {
      const tried = writer.let(`${writer.helper('tryStep')}(${writer.closure(site)},${value})`)
      writer.add(`if(${tried}.issues.length)${bail}`)
      return writer.let(`${tried}.output`)
    }
    const result = writer.let(`${writer.closure(site)}(${value},${scopeSource(place)})`)
    if (bail && site.op === 'validate') writer.add(`if(issues.length)${bail}`)
    return result
  },
})

/** A plan that is only quicker than its closure. Where bytes count, and the closure is there anyway, that does it all. */
export const unlessCompact = (quick: Plan, closure: Plan): Plan => ({
  pure: quick.pure && closure.pure,
  dropsBlank: true,
  write: (value, task) => (task.writer.compact ? closure : quick).write(value, task),
})

/** The plan of a wrapper that only hands the value to its spec, unless `isRare` holds. */
export const usuallyInner = (inner: Plan, closure: Plan, isRare: (value: string) => string): Plan =>
  unlessCompact(
    {
      pure: inner.pure,
      write: (value, task) => {
        const { writer } = task
        const result = writer.let()
        writer.block(`if(${isRare(value)})`, () => writer.add(`${result}=${closure.write(value, task)};`))
        writer.block('else', () => writer.add(`${result}=${inner.write(value, task)};`))
        return result
      },
    },
    closure,
  )

export const isBlankSource = (value: string): string => `typeof ${value}==="string"&&!${value}.trim()`

/** Declares a plan as an ordinary step, for the library's own functions to call, and gives its name. */
export const stepSource = (plan: Plan, writer: Writer): string => {
  const name = writer.name()
  writer.declare(`function ${name}(data,scope)`, () => {
    writer.add('const{issues}=scope;')
    writer.add(`return ${plan.write('data', { writer, place: { node: 'scope.node', built: 'scope' } })};`)
  })
  return name
}
