import type { JsonSchema } from '../../core/description.js'
import { isContainer } from '../../core/values/guards.js'
import { toPointerToken } from '../pointer.js'

/** The schemas that `$ref` names in one export. */
export class ExportedDefinitions {
  private readonly byName = new Map<string, JsonSchema>()
  private readonly names = new Map<unknown, string>()

  /** `keys` lead to the definitions from the root of their document. */
  constructor(
    private readonly keys: string[],
    private readonly isOpenApi: boolean,
  ) {}

  /** Keeps a name for a definition, and gives the reference to it. */
  reserve(wanted: string): string {
    const stem = this.isOpenApi ? wanted.replace(/[^\w.-]|^$/g, '_') : wanted
    let name = stem
    for (let suffix = 2; this.byName.has(name); suffix++) name = `${stem}${suffix}`
    const reference = `#/${this.keys.join('/')}/${toPointerToken(name)}`
    this.byName.set(name, {})
    this.names.set(reference, name)
    return reference
  }

  define(reference: string, schema: JsonSchema): void {
    this.byName.set(this.names.get(reference)!, schema)
  }

  readonly lookUp = (reference: unknown): JsonSchema | undefined => this.byName.get(this.names.get(reference)!)

  /** The keywords that hold the definitions which `root` leads to, each as `respell` writes it. */
  keywordsFor(root: JsonSchema, respell: (schema: JsonSchema) => JsonSchema): JsonSchema {
    const used = new Set<string>()
    const visit = (part: unknown): void => {
      if (!isContainer(part)) return
      if (this.names.has(part.$ref)) used.add(this.names.get(part.$ref)!)
      Object.values(part).forEach(visit)
    }
    visit(root)
    for (const name of used) visit(this.byName.get(name))
    const entries = [...this.byName].flatMap(([name, schema]) => (used.has(name) ? [[name, respell(schema)]] : []))
    return used.size ? this.keys.reduceRight((inner, key) => ({ [key]: inner }), Object.fromEntries(entries)) : {}
  }
}
