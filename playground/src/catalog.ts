import type { OperationName } from './workspace.js'

export interface CommandHelp {
  usage: string
  summary: string
  example: string
}

export interface SizeModel {
  /** For each export, the number of each module that it pulls in, and the minified bytes of that. */
  exports: Record<string, [module: number, bytes: number][]>
  scale: number
  exponent: number
}

interface Catalog {
  tables: Record<OperationName, string[]>
  help: Record<string, CommandHelp>
  sizes: SizeModel
}

declare const BUILT_CATALOG: Catalog

/** Read from the library's source when the page is built. */
export const catalog: Catalog = BUILT_CATALOG
