import type { Site } from '../../core/protocol.js'
import type { Place } from './place.js'

/** What a name of a `$FOR` or a `$LET` stands for. */
export interface NamedPlace {
  name: string
  place: Place
  /** A step is called while it holds, and could ask the run for it. */
  isShared?: boolean
}

/** Collects the source of one function, and what it needs around it. */
export interface Writer {
  /** The names that are variables of the function being written, from the outermost in. */
  readonly named: NamedPlace[]
  /** Bytes count for more than nanoseconds. */
  readonly compact: boolean
  /** The codes of the issues that the source can give. `*` stands for any. */
  readonly codes: Set<string>
  add(statement: string): void
  /** Keeps the place for a statement that may turn out to be needed, and gives the function that puts it there. */
  reserve(): (statement: string) => void
  block(head: string, fill: () => void): void
  /** A name that nothing else has. */
  name(): string
  /** Declares a variable, and gives its name. */
  let(expression?: string): string
  /** Declares a value that is worked out once, and gives its name. */
  constant(expression: string): string
  /** The name of a function beside the one that is being written. It is declared once for each `owner` and `variant`. */
  declare(owner: object, variant: string, parameters: string, fill: () => void): string
  /** The name of an export of `structlet/runtime`. */
  helper(name: string): string
  /** An expression for a value, with maps and lists that are new each time. */
  literal(value: unknown): string
  /** An expression for a value that must stay the same one, such as a function or a command. */
  shared(value: unknown): string
  /** The name of the ordinary closure of a site. */
  closure(site: Site): string
}
