import type { Key, Scope } from './protocol.js'
import { isList } from './values/guards.js'

/** The scope inside `node`, which is the value at the current key of `up`. */
export const enter = (node: unknown, up: Scope): Scope => ({ node, up, issues: up.issues, key: up.key })

/** The path of the value that `scope` is visiting. */
export const pathOf = (scope: Scope): Key[] => {
  const path: Key[] = []
  for (; scope.up; scope = scope.up) path.push(isList(scope.node) ? +scope.key! : scope.key!)
  return path.reverse()
}

/** No dot is the top, one is `scope` itself, and each further one goes up a level. Above the root there is no data. */
export const climb = (scope: Scope, dots: number): Scope => {
  if (!dots) while (scope.up) scope = scope.up
  else while (--dots) scope = scope.up?.up ? scope.up : { ...scope, node: undefined }
  return scope
}
