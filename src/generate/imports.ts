import { quote } from '../describe/code/literal.js'

/** The imports of a generated module. */
export class Imports {
  private readonly names = new Map<string, string>()

  constructor(private readonly prefix: string) {}

  /** The local name of an export. */
  readonly nameOf = (name: string, from: string): string => {
    const key = `${name} as \0}from${quote(from)}`
    return this.names.get(key) ?? this.names.set(key, `${this.prefix}${this.names.size}`).get(key)!
  }

  get source(): string {
    return [...this.names].map(([key, local]) => `import{${key.replace('\0', () => local)};`).join('\n')
  }
}
