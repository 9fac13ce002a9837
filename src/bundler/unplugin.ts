/// <reference types="node" />
import { dirname } from 'node:path'
import { createUnplugin, type UnpluginBuildContext, type UnpluginContext, type UnpluginOptions } from 'unplugin'
import { isWanted } from './filter.js'
import type { Bundler, PluginOptions } from './options.js'
import { structlet as forRollup } from './rollup.js'
import { isWantedScript, rewriteScript } from './script-file.js'
import { SPEC_FILE, specFileLoader } from './spec-file.js'

export type { PluginOptions }

type Context = UnpluginBuildContext & UnpluginContext

/** Asks the bundler itself, which knows the project's aliases. */
const resolveWith = async (context: Context, source: string, importer: string): Promise<string | undefined> => {
  const native = context.getNativeBuildContext?.()
  const resolveDir = dirname(importer)
  if (native?.framework === 'esbuild') {
    const { path, external } = await native.build.resolve(source, { importer, resolveDir, kind: 'import-statement' })
    return external ? undefined : path || undefined
  }
  if (native?.framework !== 'webpack' && native?.framework !== 'rspack') return
  const resolve = native.loaderContext?.getResolve({ dependencyType: 'esm' })
  return resolve && new Promise((settle) => resolve(resolveDir, source, (_error, file) => settle(file || undefined)))
}

const bundlerOf = (context: Context): Bundler => ({
  resolveFile: (source, importer) => resolveWith(context, source, importer),
  watch: (file) => context.addWatchFile(file),
  warn: (message) => context.warn(message),
})

const pluginsFor = (options: PluginOptions = {}): UnpluginOptions[] => {
  const loadSpecFile = specFileLoader(options)
  return [
    {
      name: 'structlet-specs',
      loadInclude: (id) => SPEC_FILE.test(id) && isWanted(id, options.include, options.exclude),
      load(id) {
        return loadSpecFile(id, bundlerOf(this))
      },
      esbuild: { loader: 'js' },
    },
    {
      name: 'structlet',
      enforce: 'pre',
      transformInclude: (id) => isWantedScript(id, options),
      transform(code, id) {
        return rewriteScript(code, id, bundlerOf(this), options)
      },
    },
  ]
}

/** The least that each bundler asks of a plugin. Their own types would make this package need them all. */
interface Factories {
  webpack(options?: PluginOptions): { apply(compiler: unknown): void }
  rspack(options?: PluginOptions): { apply(compiler: unknown): void }
  esbuild(options?: PluginOptions): { name: string; setup(build: unknown): void | Promise<void> }
  rollup: typeof forRollup
  vite: typeof forRollup
}

/** The build plugin for each bundler, as in `structlet.webpack({ inline: true })`. */
export const structlet: Factories = {
  webpack: (options) => createUnplugin(pluginsFor).webpack(options),
  rspack: (options) => createUnplugin(pluginsFor).rspack(options),
  esbuild: (options) => createUnplugin(pluginsFor).esbuild(options),
  rollup: forRollup,
  vite: forRollup,
}

export default structlet
