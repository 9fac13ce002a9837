import { nestableOf } from '../core/nestable.js'
import { tableAndOptions } from '../core/prepare.js'
import type { Nestable, Options, Table } from '../core/protocol.js'
import type { Result } from '../validate/result.js'

// What a built function carries, so that it works wherever an ordinary one does. Its spec names the built-in commands,
// and does not hold them.

type Settings = Nestable['~nested']['settings']

export const builtValidator = (
  validate: (data: unknown) => Result,
  spec: unknown,
  settings: Settings,
  whole = spec,
): unknown =>
  Object.assign(validate, nestableOf('validate', whole, settings), {
    spec,
    '~standard': { version: 1, vendor: 'structlet', validate },
  })

/** A factory that also knows `commands`, for the built functions that may stand in its spec. */
export const withCommands =
  (factory: (spec: unknown, table: Table, options: object) => unknown, commands: Table) =>
  (spec: unknown, second?: Table | Options, third?: Options): unknown => {
    const [table, options] = tableAndOptions(second, third)
    return factory(spec, [...commands, ...table], { ...options, builtIns: [...table, ...commands] })
  }
