/// <reference types="node" />
import { readFile, writeFile } from 'node:fs/promises'
import type { OperationName } from '../core/protocol.js'
import { writeModule } from '../generate/module.js'
import { lint } from '../tools/lint/lint.js'
import { writeDeclaration } from './declaration.js'
import { isInstalled } from './filter.js'
import type { Bundler, PluginOptions } from './options.js'
import { importPlugin, locatePlugin } from './plugins.js'

export const SPEC_FILE = /\.(validate|transform|select)\.json$/

export const readJson = async (file: string): Promise<unknown> =>
  JSON.parse((await readFile(file, 'utf8')).replace(/^\ufeff/, ''))

/** Makes the function that turns a JSON spec into the source of a module. */
export const specFileLoader = ({
  plugins = [],
  declarations,
}: PluginOptions): ((file: string, bundler: Bundler) => Promise<string>) => {
  let pluginFiles: string[] | undefined
  return async (file, bundler) => {
    pluginFiles ??= plugins.map(locatePlugin)
    for (const watched of [file, ...pluginFiles]) bundler.watch(watched)
    const op = SPEC_FILE.exec(file)![1] as OperationName
    const importables = (await Promise.all(pluginFiles.map((each, index) => importPlugin(plugins[index], each)))).flat()
    try {
      const spec = await readJson(file)
      const source = writeModule(op, spec, importables)
      for (const { path, message } of lint(spec, { op, commands: importables.map(({ command }) => command) }))
        bundler.warn(`${file}: at ${path.join('.') || '<root>'}: ${message}`)
      if (declarations && !isInstalled(file))
        await writeFile(file.replace(/json$/, 'd.json.ts'), writeDeclaration(op, spec))
      return source
    } catch (error) {
      throw Object.assign(error as Error, { id: file, message: `${file}: ${(error as Error).message}` })
    }
  }
}
