import type { OperationName } from './workspace.js'

export interface CommandHelp {
  usage: string
  summary: string
  example: string
}

/** Minified bytes, by module. */
export type ModuleBytes = Record<string, number>

export interface SizeModel {
  base: ModuleBytes
  commands: Record<string, ModuleBytes>
  scale: number
  exponent: number
}

interface Catalog {
  tables: Record<OperationName, string[]>
  help: Record<string, CommandHelp>
  sizes: Record<OperationName, SizeModel>
}

declare const BUILT_CATALOG: Catalog

/** Read from the library's source when the page is built. */
export const catalog: Catalog = BUILT_CATALOG
