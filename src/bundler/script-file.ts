import { isWanted } from './filter.js'
import type { Bundler, PluginOptions } from './options.js'

/** Code with its source map. */
export interface Rewritten {
  code: string
  map: { version: number; sources: string[]; sourcesContent?: string[]; names: string[]; mappings: string }
}

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/

export const isWantedScript = (id: string, { inline, include, exclude }: PluginOptions): boolean =>
  !!inline && SCRIPT_FILE.test(id) && !id.includes('\0') && isWanted(id, include, exclude)

/** Replaces the calls in a module. The parser is loaded only for one that may have some. */
export const rewriteScript = async (
  code: string,
  file: string,
  bundler: Bundler,
  options: PluginOptions,
): Promise<Rewritten | null> =>
  /["']structlet["'/]/.test(code)
    ? (await import('./inline/rewrite.js')).rewriteModule(code, file, bundler, options)
    : null
