import { compilePath, isRarePath, splitPath } from '../core/path.js'
import type { Scope, Site, Step } from '../core/protocol.js'
import { topOf } from '../core/scope.js'
import { isString } from '../core/values/guards.js'

export const isName = (name: unknown): name is string => isString(name) && /^@[^.`$[*]+$/.test(name)

/** The declared name that a path starts with, and the rest of the path as one that counts from its value. */
export const splitName = ({ names }: Site, path: string): [name: string, rest: string] | undefined => {
  const [name] = path.split('.')
  return names?.includes(name) ? [name, `.${path.slice(name.length).replace(/^\.+/, '')}`] : undefined
}

export const namedIn = (scope: Scope): NonNullable<Scope['named']> => (topOf(scope).named ??= {})

export const compileNamed: NonNullable<Site['compileNamed']> = (site, path, follow) => {
  const [name, rest] = splitName(site, path) ?? []
  if (!name || !rest) return
  if (isRarePath(rest)) {
    const step = compilePath(site, rest, follow)
    return (value, scope) => step(value, { ...scope, dot: namedIn(scope)[name] })
  }
  const keys = splitPath(rest)
  const mayInherit = keys.some((key) => key in [])
  return (_value, scope) => follow(namedIn(scope)[name]!, keys, mayInherit)
}

/** The site inside the declaration of a name. */
export const declaring = (site: Site, name: string): Site => ({
  ...site,
  names: [...new Set(site.names).add(name)].sort(),
  compileNamed,
})

/** Runs `step` with `name` standing for the node of `inside`. */
export const runNamed = (name: string, inside: Scope, step: Step, value: unknown, scope: Scope): unknown => {
  const named = namedIn(scope)
  const outer = named[name]
  named[name] = inside
  const output = step(value, scope)
  named[name] = outer
  return output
}
