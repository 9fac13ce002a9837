/// <reference types="node" />
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { isWanted } from './filter.js'
import type { Bundler, PluginOptions } from './options.js'
import { OWN_ENTRY } from './plugins.js'
import { isWantedScript, rewriteScript, type Rewritten } from './script-file.js'
import { SPEC_FILE, specFileLoader } from './spec-file.js'

export type { PluginOptions }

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
  transform(this: Context, code: string, id: string): Promise<Rewritten | null> | null
}

/** An import that may lead to a spec file, with its extension or without. */
const SPEC_IMPORT = /\.(validate|transform|select)(\.json)?$/

/** A virtual module that ends in `.js` keeps the JSON plugins away. */
const toVirtual = (file: string): string => `\0structlet:${file}.js`

const fromVirtual = (id = ''): string | undefined => /^\0structlet:(.*)\.js$/s.exec(id)?.[1]

/** Bundles the library's own modules when nothing else resolves packages, as in a bare Rollup. Node would give its own build, in which a bundler can drop little. */
const resolveOwn = (source: string, importer: string): { id: string; moduleSideEffects: false } | null => {
  const require = createRequire(import.meta.url)
  const root = dirname(require.resolve('structlet/package.json'))
  if (OWN_ENTRY.test(source)) {
    const entry = require('structlet/package.json').exports[source.replace('structlet', '.')]
    return entry?.default ? { id: join(root, entry.default), moduleSideEffects: false } : null
  }
  return importer.startsWith(join(root, 'dist')) && source.startsWith('.')
    ? { id: resolve(dirname(importer), source), moduleSideEffects: false }
    : null
}

const bundlerOf = (context: Context): Bundler => ({
  resolveFile: async (source, importer) => {
    const found = await context.resolve(source, importer, { skipSelf: true })
    return found && !found.external ? found.id : undefined
  },
  watch: (file) => context.addWatchFile(file),
  warn: (message) => context.warn?.(message),
})

/** A Rollup and Vite plugin that compiles `*.validate.json`, `*.transform.json` and `*.select.json` at build time, and with `inline` the specs in modules too. */
export const structlet = (options: PluginOptions = {}): Plugin => {
  const { inline, include, exclude } = options
  const loadSpecFile = specFileLoader(options)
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
      if (!importer) return null
      if (specFile || (inline && OWN_ENTRY.test(source)))
        return (await this.resolve(source, specFile ?? importer, { skipSelf: true })) ?? resolveOwn(source, importer)
      return source.startsWith('.') && !importer.includes('?') ? resolveOwn(source, importer) : null
    },

    async load(id) {
      const file = fromVirtual(id)
      return file ? loadSpecFile(file, bundlerOf(this)) : null
    },

    transform(code, id) {
      return isWantedScript(id, options) ? rewriteScript(code, id, bundlerOf(this), options) : null
    },
  }
}

export default structlet
