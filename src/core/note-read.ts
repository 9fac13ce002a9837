import type { Scope } from './protocol.js'
import { positionOf, topOf } from './scope.js'

/** Reads something from a scope around the value, and tells a `$REF` that remembers its answers. */
export const noteRead = (holder: Scope, name: string, look: (holder: Scope) => unknown): unknown => {
  const seen = look(holder)
  topOf(holder).reads?.push({ depth: positionOf(holder).depth, name, isStill: (scope) => Object.is(look(scope), seen) })
  return seen
}
