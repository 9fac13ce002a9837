/// <reference types="node" />
import { readFile, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type { OperationName } from '../core/protocol.js'
import { writeModule } from '../generate/module.js'
import { lint } from '../tools/lint/lint.js'
import { writeDeclaration } from './declaration.js'
import { isInstalled, isWanted, type FilePatterns } from './filter.js'
import { importPlugin, locatePlugin, OWN_ENTRY } from './plugins.js'

export interface PluginOptions {
  /** Modules whose exported commands a spec may use: paths from the working directory, or package names. Node must be able to import them. */
  plugins?: string[]
  /** Writes `name.validate.d.json.ts` beside each spec, so that its import has inferred types. */
  declarations?: boolean
  /** The files to compile. The default is all that are not under `node_modules`. */
  include?: FilePatterns
  exclude?: FilePatterns
}

/** The part of Rollup's context that the plugin uses, so that its types need no Rollup. */
interface Context {
  resolve(
    source: string,
    importer: string | undefined,
    options: { skipSelf: boolean },
  ): Promise<{ id: string; external?: unknown } | null>
  addWatchFile(file: string): void
  warn?(message: string): void
}

export interface Plugin {
  name: string
  enforce: 'pre'
  resolveId(
    this: Context,
    source: string,
    importer?: string,
  ): Promise<{ id: string; moduleSideEffects?: boolean } | null>
  load(this: Context, id: string): Promise<string | null>
}

const SPEC_FILE = /\.(validate|transform|select)\.json$/

/** An import that may lead to such a file, with its extension or without. */
const SPEC_IMPORT = /\.(validate|transform|select)(\.json)?$/

/** A virtual module that ends in `.js` keeps the JSON plugins away. */
const toVirtual = (file: string): string => `\0structlet:${file}.js`

const fromVirtual = (id = ''): string | undefined => /^\0structlet:(.*)\.js$/s.exec(id)?.[1]

/** Bundles the library's own modules when nothing else resolves packages, as in a bare Rollup. Node would give its own build, in which a bundler can drop little. */
const resolveOwn = (source: string, importer: string): { id: string; moduleSideEffects: false } | null => {
  const require = createRequire(import.meta.url)
  const root = dirname(require.resolve('structlet/package.json'))
  if (fromVirtual(importer) && OWN_ENTRY.test(source)) {
    const entry = require('structlet/package.json').exports[source.replace('structlet', '.')]
    return { id: join(root, entry.default), moduleSideEffects: false }
  }
  return importer.startsWith(join(root, 'dist')) && source.startsWith('.')
    ? { id: resolve(dirname(importer), source), moduleSideEffects: false }
    : null
}

/** A Rollup and Vite plugin that compiles `*.validate.json`, `*.transform.json` and `*.select.json` at build time. */
export const structlet = ({ plugins = [], declarations, include, exclude }: PluginOptions = {}): Plugin => {
  let pluginFiles: string[] | undefined

  return {
    name: 'structlet',
    enforce: 'pre',

    async resolveId(source, importer) {
      const specFile = fromVirtual(importer)
      if (!specFile && SPEC_IMPORT.test(source) && !fromVirtual(source)) {
        const found = await this.resolve(source, importer, { skipSelf: true })
        const isSpec = found && !found.external && SPEC_FILE.test(found.id) && isWanted(found.id, include, exclude)
        return isSpec ? { id: toVirtual(found.id) } : found
      }
      if (specFile) return (await this.resolve(source, specFile, { skipSelf: true })) ?? resolveOwn(source, importer!)
      return importer && !importer.includes('?') ? resolveOwn(source, importer) : null
    },

    async load(id) {
      const file = fromVirtual(id)
      if (!file) return null
      pluginFiles ??= plugins.map(locatePlugin)
      for (const watched of [file, ...pluginFiles]) this.addWatchFile(watched)
      const kind = SPEC_FILE.exec(file)![1] as OperationName
      const importables = (
        await Promise.all(pluginFiles.map((each, index) => importPlugin(plugins[index], each)))
      ).flat()
      try {
        const spec = JSON.parse((await readFile(file, 'utf8')).replace(/^\ufeff/, ''))
        const source = writeModule(kind, spec, importables)
        for (const { path, message } of lint(spec, { op: kind, commands: importables.map(({ command }) => command) }))
          this.warn?.(`${file}: at ${path.join('.') || '<root>'}: ${message}`)
        if (declarations && !isInstalled(file))
          await writeFile(file.replace(/json$/, 'd.json.ts'), writeDeclaration(kind, spec))
        return source
      } catch (error) {
        throw Object.assign(error as Error, { id: file, message: `${file}: ${(error as Error).message}` })
      }
    },
  }
}

export default structlet
