import type { OperationName } from '../core/protocol.js'
import { quote } from '../describe/code/literal.js'
import { builtInsOf } from '../tools/lint/tables.js'
import { writeFunction } from './functions.js'
import { moduleWriter, type Importable } from './module-linker.js'

/** The source of an ES module whose default export runs a JSON spec. It imports only what the spec needs. */
export const writeModule = (op: OperationName, spec: unknown, plugins: Importable[]): string => {
  const imports: string[] = []
  const importOf = (name: string, from: string): string =>
    `command${imports.push(`import{${name} as command${imports.length}}from${quote(from)};`) - 1}`
  const writer = moduleWriter({
    importOf,
    sourceOf: (value) => {
      const plugin = plugins.findLast(({ command }) => command === value)
      return plugin && importOf(plugin.name, plugin.from)
    },
  })
  const table = [...builtInsOf(op), ...plugins.map(({ command }) => command)]
  const { source, declarations } = writeFunction(op, writer, spec, table)
  return [
    writer.helpers.size ? `import{${[...writer.helpers]}}from"structlet/runtime";` : '',
    ...imports,
    `const spec=${writer.literal(spec)};`,
    declarations,
    `const validate=${source};`,
    op === 'validate' ? 'validate["~standard"]={version:1,vendor:"structlet",validate};' : '',
    'export{validate as default,spec};\n',
  ].join('\n')
}
