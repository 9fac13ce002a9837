import { selectCommands } from '../checks/table.js'
import { findCommand, isCommand } from '../core/compile.js'
import { failSpec } from '../core/errors.js'
import type { Command } from '../core/protocol.js'
import { quote } from '../describe/code/literal.js'
import { transformDescriptions } from '../transform/descriptions.js'
import { transformCommands } from '../transform/table.js'
import { validateCommands } from '../validate/table.js'
import { writeFunction } from './functions.js'
import { usedCommands } from './used-commands.js'
import { SourceWriter } from './writer.js'

/** A command that a module can import. */
export interface Importable {
  command: Command
  name: string
  from: string
}

const TABLES = { validate: validateCommands, transform: transformCommands, select: selectCommands }

export type ModuleKind = keyof typeof TABLES

/** A built-in converter without an argument needs no engine to give its step. */
const isPlainConverter = (command: Command): boolean =>
  transformDescriptions.some((each) => each.command === command && each.role === 'converter' && !each.parameters)

/** The source of an ES module whose default export runs a JSON spec. It imports only what the spec needs. */
export const writeModule = (kind: ModuleKind, spec: unknown, plugins: Importable[]): string => {
  const importables = [
    ...TABLES[kind].map((command) => ({ command, name: command.name, from: `structlet/${kind}` })),
    ...plugins,
  ]
  const imports = new Map<Command, string>()
  const importOf = (command: Command): string =>
    imports.get(command) ?? imports.set(command, `command${imports.size}`).get(command)!

  const writer: SourceWriter = new SourceWriter({
    compact: true,
    command: importOf,
    reference: () => failSpec({ path: [] }, 'Use only JSON in a spec that is built'),
    closure: (site) => {
      const command = isCommand(site.spec) && findCommand(site, site.spec)
      if (command && isPlainConverter(command)) return `${importOf(command)}.value({op:${quote(site.op)}})`
      const path = writer.literal(site.path)
      const flags = `${site.item ? ',item:true' : ''}${site.whole ? ',whole:true' : ''}`
      const home = `{...${writer.helper(`${kind}Operation`)},table:[${usedCommands(site).map(importOf)}],root:spec,path:${path}${flags}}`
      return `${writer.helper('compile')}(${home},${writer.literal(site.spec)})`
    },
  })
  const source = writeFunction(
    kind,
    writer,
    spec,
    importables.map(({ command }) => command),
  )

  return [
    writer.helpers.size ? `import{${[...writer.helpers]}}from"structlet/runtime";` : '',
    ...[...imports].map(([command, local]) => {
      const { name, from } = importables.findLast((importable) => importable.command === command)!
      return `import{${name} as ${local}}from${quote(from)};`
    }),
    `const spec=${writer.literal(spec)};`,
    ...writer.constants,
    `const validate=${source};`,
    kind === 'validate' ? 'validate["~standard"]={version:1,vendor:"structlet",validate};' : '',
    'export{validate as default,spec};\n',
  ].join('\n')
}
