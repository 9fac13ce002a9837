import type { Command, Site } from '../core/protocol.js'
import { mapUnder } from '../core/scope.js'
import { literalOf } from '../describe/code/literal.js'
import type { Writer } from '../describe/code/plan.js'

/** How generated code reaches what is not text: by reference at run time, or through imports at build time. */
export interface Linker {
  /** An expression for a value that has no literal. */
  reference(value: unknown): string
  /** An expression for a command. */
  command(command: Command): string
  /** An expression for the ordinary closure of a site. */
  closure(site: Site): string
  /** Bytes count for more than nanoseconds. */
  compact?: boolean
}

export class SourceWriter implements Writer {
  readonly helpers = new Set<string>()
  /** Declarations that run once, before the function. */
  readonly constants: string[] = []
  private readonly statements: string[] = []
  private readonly names = new Map<unknown, unknown>()
  private count = 0

  constructor(private readonly linker: Linker) {}

  get compact(): boolean {
    return !!this.linker.compact
  }

  get body(): string {
    return this.statements.join('\n')
  }

  add(statement: string): void {
    this.statements.push(statement)
  }

  block(head: string, fill: () => void): void {
    this.add(`${head}{`)
    fill()
    this.add('}')
  }

  name(): string {
    return `v${this.count++}`
  }

  let(expression = 'undefined'): string {
    const name = this.name()
    this.add(`let ${name}=${expression};`)
    return name
  }

  constant(expression: string): string {
    const name = this.name()
    this.constants.push(`const ${name}=${expression};`)
    return name
  }

  declare(head: string, fill: () => void): void {
    const start = this.statements.length
    this.block(head, fill)
    this.constants.push(this.statements.splice(start).join('\n'))
  }

  nameFor(owner: object, key: string): string {
    const names = mapUnder<string>(this.names, owner)
    return names.get(key) ?? names.set(key, this.name()).get(key)!
  }

  command(command: Command): string {
    return this.linker.command(command)
  }

  helper(name: string): string {
    this.helpers.add(name)
    return name
  }

  literal(value: unknown): string {
    return literalOf(value, (other) => this.constant(this.linker.reference(other)))
  }

  closure(site: Site): string {
    return this.constant(this.linker.closure(site))
  }
}
