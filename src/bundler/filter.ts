/// <reference types="node" />
import { isAbsolute, resolve } from 'node:path'
import { isString } from '../core/values/guards.js'
import { escre } from '../data/text/escre.js'

/** A glob with `*`, `**` and `?`, from the working directory, or a RegExp for the whole path. */
export type FilePatterns = string | RegExp | readonly (string | RegExp)[]

const withSlashes = (path: string): string => path.replaceAll('\\', '/')

const WILDCARDS: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' }

const fromGlob = (glob: string): RegExp => {
  const base = glob.startsWith('**') || isAbsolute(glob) ? '' : `${withSlashes(resolve())}/`
  const source = glob
    .replace(/^\.\//, '')
    .replace(/\*\*\/?|[*?]|[^*?]+/g, (part) => (Object.hasOwn(WILDCARDS, part) ? WILDCARDS[part] : escre(part)))
  return new RegExp(`^${escre(base)}${source}$`)
}

const matches = (patterns: FilePatterns, file: string): boolean =>
  [patterns].flat().some((pattern) => withSlashes(file).search(isString(pattern) ? fromGlob(pattern) : pattern) >= 0)

export const isInstalled = (file: string): boolean => withSlashes(file).includes('/node_modules/')

/** Whether the plugin is to compile a file. Another package's files are its own, unless `include` names them. */
export const isWanted = (file: string, include?: FilePatterns, exclude?: FilePatterns): boolean => {
  const patterns = [include ?? []].flat()
  const naming = isInstalled(file) ? patterns.filter((pattern) => `${pattern}`.includes('node_modules')) : patterns
  return (matches(naming, file) || (!include && !isInstalled(file))) && !matches(exclude ?? [], file)
}
