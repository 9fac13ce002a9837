import type { OperationName } from '../core/protocol.js'
import { builtInsOf } from '../tools/lint/tables.js'
import { writeFunction } from './functions.js'
import { Imports } from './imports.js'
import { moduleWriter, type Importable } from './module-linker.js'

/** The source of an ES module whose default export runs a JSON spec. It imports only what the spec needs. */
export const writeModule = (op: OperationName, spec: unknown, plugins: Importable[]): string => {
  const imports = new Imports('imported')
  const writer = moduleWriter({
    importOf: imports.nameOf,
    sourceOf: (value) => {
      const plugin = plugins.findLast(({ command }) => command === value)
      return plugin && imports.nameOf(plugin.name, plugin.from)
    },
  })
  const table = [...builtInsOf(op), ...plugins.map(({ command }) => command)]
  const { source, declarations } = writeFunction(op, writer, spec, table)
  return [
    imports.source,
    `const spec=${writer.literal(spec)};`,
    declarations,
    `const validate=${source};`,
    op === 'validate' ? 'validate["~standard"]={version:1,vendor:"structlet",validate};' : '',
    'export{validate as default,spec};\n',
  ].join('\n')
}
