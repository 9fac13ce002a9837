import { build } from 'esbuild'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** esbuild options that take the library from its source, so that the playground needs no `dist/`. */
export const FROM_SOURCE = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'esm',
  alias: {
    structlet: './src/index.ts',
    'structlet/core': './src/entries/core.ts',
    'structlet/transform': './src/entries/transform.ts',
    'structlet/validate': './src/entries/validate.ts',
    'structlet/json-schema': './src/entries/json-schema.ts',
    'structlet/runtime': './src/generate/runtime.ts',
    'structlet/tools': './src/entries/tools.ts',
    'structlet/select': './src/entries/select.ts',
  },
}

/** Loads a module that imports the library, or other TypeScript, into Node. */
export const importSource = async (contents) => {
  const { outputFiles } = await build({ ...FROM_SOURCE, stdin: { contents, resolveDir: ROOT }, write: false })
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`)
}

/** The names in each operation's full table. */
export const readTables = async () => {
  const tables = await importSource(
    `export { transformCommands as transform, selectCommands as select } from 'structlet'
    export { jsonSchemaCommands as validate } from 'structlet/json-schema'`,
  )
  return Object.fromEntries(
    Object.entries(tables).map(([operation, table]) => [operation, [...new Set(table.map(({ name }) => name))]]),
  )
}
