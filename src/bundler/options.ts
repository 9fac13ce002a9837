import type { FilePatterns } from './filter.js'

export interface PluginOptions {
  /** Also replaces calls of `validator`, `transformer` and `matcher` in JavaScript and TypeScript modules. */
  inline?: boolean
  /** With `inline`, warns of each call that is left alone, and says why. */
  listSkipped?: boolean
  /** Modules whose exported commands a JSON spec may use: paths from the working directory, or package names. Node must be able to import them. */
  plugins?: string[]
  /** Writes `name.validate.d.json.ts` beside each spec, so that its import has inferred types. */
  declarations?: boolean
  /** The files to compile. The default is all that are not under `node_modules`. */
  include?: FilePatterns
  exclude?: FilePatterns
}

/** What the build needs of a bundler. */
export interface Bundler {
  /** The file that an import leads to. */
  resolveFile(source: string, importer: string): Promise<string | undefined>
  watch(file: string): void
  warn(message: string): void
}
