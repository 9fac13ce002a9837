import type { Command, Nestable, OperationName } from './protocol.js'

/** What lets a function stand in another spec. `whole` is its spec, inside a `$ROOT` if it has a path from the root. */
export const nestableOf = (op: OperationName, whole: unknown, settings: Nestable['~nested']['settings']): Nestable => ({
  '~nested': { op, spec: whole, settings },
  // `JSON.stringify` does not ask twice.
  toJSON: () => (whole as Command | undefined)?.toJSON?.() ?? whole,
})
