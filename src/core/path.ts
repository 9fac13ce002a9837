import type { Command, Follow, Site, Step } from './protocol.js'
import { rootKeeper } from './root.js'
import { climb } from './scope.js'
import { read } from './values/access.js'

/** What the language leaves to a command, so that only the bundles which use it pay for it. */
export interface PathReader extends Command<'$PATH'> {
  compileRarePath(site: Site, path: string, follow: Follow): Step
  /** Text with paths, in a validate spec. */
  compileDefault(site: Site, text: string): Step
}

export const findPathReader = (site: Site): PathReader => site.commandOf(site, '`$PATH`') as PathReader

const followToValue: Follow = ({ node }, keys, mayInherit) => {
  for (let index = 0; index < keys.length; index++) node = read(node, keys[index], mayInherit)
  return node
}

/** Whether a path has a form that only `$PATH` can read. */
export const isRarePath = (path: string): boolean => /\$(KEY|GET:|REF:|META:|BT|DS|[$=~])/.test(path)

export const countDots = (path: string): number => path.search(/[^.]|$/)

export const splitPath = (path: string): string[] => path.match(/[^.]+/g) ?? []

/** Compiles a path, given without its backticks, to a step that follows it. */
export const compilePath = (site: Site, path: string, follow = followToValue): Step => {
  const named = site.compileNamed?.(site, path, follow)
  if (named) return named
  if (path[0] !== '.') site.onRootPath?.(rootKeeper)
  if (isRarePath(path)) return findPathReader(site).compileRarePath(site, path, follow)
  const dots = countDots(path)
  const keys = splitPath(path)
  const mayInherit = keys.some((key) => key in [])
  return (_value, scope) => follow(climb(scope.dot ?? scope, dots), keys, mayInherit)
}
