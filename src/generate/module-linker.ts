import { isAnyCommand } from '../core/compile.js'
import type { Command, Site } from '../core/protocol.js'
import { excerpt } from '../core/values/excerpt.js'
import { isContainer, isDate } from '../core/values/guards.js'
import { quote } from '../describe/code/literal.js'
import { defined } from '../describe/schema.js'
import { isForeignSchema, nameIn, spellOut, withTable } from '../describe/spelling.js'
import { isRegExp } from '../checks/pattern.js'
import { transformCommands } from '../transform/table.js'
import { validateCommands } from '../validate/table.js'
import { jsonSchemaCommands } from '../json-schema/table.js'
import { usedCommands } from './used-commands.js'
import { SourceWriter } from './writer.js'

/** A command that a module can import. */
export interface Importable {
  command: Command
  name: string
  from: string
}

/** A spec holds something that source text cannot. */
export class Unwritable extends Error {}

export const originOf = (command: Command): string | undefined =>
  validateCommands.includes(command as never) || transformCommands.includes(command as never)
    ? 'structlet'
    : jsonSchemaCommands.includes(command as never)
      ? 'structlet/json-schema'
      : undefined

export interface ModuleParts {
  /** The local name of an import. */
  importOf(name: string, from: string): string
  /** An expression for a value of the application's, if it is one. */
  sourceOf(value: unknown): string | undefined
}

/** A writer whose code stands in a module, and so imports what it does not hold. */
export const moduleWriter = ({ importOf, sourceOf }: ModuleParts): SourceWriter => {
  const reference = (value: unknown): string => {
    const own = sourceOf(value)
    if (own) return own
    if (isAnyCommand(value)) {
      const from = originOf(value as Command)
      if (from) return importOf((value as Command).name, from)
    } else if (isRegExp(value)) return `new RegExp(${quote(value.source)},${quote(value.flags)})`
    else if (isDate(value)) return `new Date(${+value})`
    else if (isContainer(value) && !isForeignSchema(value)) return writer.literal(spellOut(value))
    throw new Unwritable(`${excerpt(nameIn(value) ?? value)} cannot be written as code`)
  }

  const closure = (site: Site): string => {
    const [spec, table] = withTable(site.spec, site.table)
    const { path, item, whole, meta, groups } = site
    const fields = writer.literal(defined({ path, item, whole, meta, groups, root: spellOut(site.root) }))
    const commands = usedCommands({ ...site, spec, table }).map((command) => writer.shared(command))
    const home = `{...${writer.helper(`${site.op}Operation`)},table:[${commands}],...${fields}}`
    writer.codes.add('*')
    for (const { name } of table) writer.codes.add(name)
    return `${writer.helper('compile')}(${home},${writer.literal(spec)})`
  }

  const helper = (name: string): string => importOf(name, 'structlet/runtime')
  const writer: SourceWriter = new SourceWriter({ compact: true, reference, closure, helper })
  return writer
}
