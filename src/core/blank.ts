import type { Scope } from './protocol.js'

/** Tells a command that asks about blank text what has become of it. */
export const noteBlank = (output: unknown, scope: Scope): unknown => {
  if (scope.isBlankTrial) scope.issues.vanished ||= output === undefined
  return output
}

/** Blank text that has become a missing value is no business of a user's rule. */
export const hasVanished = (value: unknown, scope: Scope): boolean => value === undefined && !!scope.isBlankTrial
