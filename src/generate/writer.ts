import type { Site } from '../core/protocol.js'
import { mapUnder } from '../core/scope.js'
import { literalOf } from '../describe/code/literal.js'
import type { NamedPlace, Writer } from '../describe/code/writer.js'
import * as runtime from './runtime.js'

/** How generated code reaches what is not text: by reference at run time, or through imports at build time. */
export interface Linker {
  /** An expression for a value that is to stay the same one. */
  reference(value: unknown): string
  /** An expression for the ordinary closure of a site. */
  closure(site: Site): string
  /** The local name of an export of `structlet/runtime`, where it is not its own. */
  helper?(name: string): string
  /** Bytes count for more than nanoseconds. */
  compact?: boolean
}

const helperNameOf = (value: unknown): string | undefined =>
  Object.entries(runtime).find(([, helper]) => helper === value)?.[0]

export class SourceWriter implements Writer {
  readonly helpers = new Set<string>()
  readonly named: NamedPlace[] = []
  readonly codes = new Set<string>()
  private readonly constants = new Map<string, string>()
  private readonly functions: string[] = []
  private readonly undeclared: (() => void)[] = []
  private readonly names = new Map<unknown, unknown>()
  private statements: string[] = []
  private count = 0

  constructor(private readonly linker: Linker) {}

  get compact(): boolean {
    return !!this.linker.compact
  }

  /** The statements that `fill` writes. */
  capture(fill: () => void): string {
    this.statements = []
    fill()
    return this.statements.join('\n')
  }

  /** What runs once, before the main function. */
  declarations(): string {
    // Each function waits its turn, so that a long chain of them needs no deep stack.
    for (const declareNext of this.undeclared) declareNext()
    this.undeclared.length = 0
    return [...this.functions, ...[...this.constants].map(([source, name]) => `const ${name}=${source};`)].join('\n')
  }

  add(statement: string): void {
    this.statements.push(statement)
  }

  reserve(): (statement: string) => void {
    const index = this.statements.push('') - 1
    return (statement) => (this.statements[index] = statement)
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
    return this.constants.get(expression) ?? this.constants.set(expression, this.name()).get(expression)!
  }

  declare(owner: object, variant: string, parameters: string, fill: () => void): string {
    return this.once(owner, variant, () => {
      const name = this.name()
      this.undeclared.push(() => this.functions.push(`function ${name}(${parameters}){\n${this.capture(fill)}\n}`))
      return name
    })
  }

  helper(name: string): string {
    this.helpers.add(name)
    return this.linker.helper?.(name) ?? name
  }

  literal(value: unknown): string {
    return literalOf(value, (other) => this.shared(other))
  }

  shared(value: unknown): string {
    return this.once(value, 'shared', () => {
      const helper = typeof value === 'function' && helperNameOf(value)
      if (helper) return this.helper(helper)
      const source = this.linker.reference(value)
      return /^[\w$]+$/.test(source) ? source : this.constant(source)
    })
  }

  closure(site: Site): string {
    return this.once(site, 'closure', () => this.constant(this.linker.closure(site)))
  }

  private once(owner: unknown, variant: string, make: () => string): string {
    const names = mapUnder<string>(this.names, owner)
    return names.get(variant) ?? names.set(variant, make()).get(variant)!
  }
}
