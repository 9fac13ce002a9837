import type { JsonSchema, TypeName } from '../../core/description.js'
import type { Command } from '../../core/protocol.js'
import { isString } from '../../core/values/guards.js'
import { clone } from '../../data/clone.js'
import type { Describe, FullDescription } from '../../describe/built-in.js'
import type { Exporter } from '../../describe/exporter.js'
import { commandAt, type Part } from '../../describe/part.js'
import type { MappedCommand } from './options.js'

/** An exporter, with what only the walk over the spec needs. */
export interface ExportSession extends Exporter {
  describe: Describe
}

/** The description of the command that a part is, if it is one. */
export const describeAt = (session: ExportSession, part: Part): FullDescription | undefined => {
  const [command] = commandAt(part, session.table) ?? []
  return command && session.describe(command)
}

const JSON_TYPES: Partial<Record<TypeName, string>> = {
  string: 'string',
  number: 'number',
  integer: 'integer',
  decimal: 'number',
  boolean: 'boolean',
  list: 'array',
  map: 'object',
  null: 'null',
}

/** The schema that a check or a converter states for itself. `argument` is the part of its first argument, if any. */
export const schemaOf = (
  session: ExportSession,
  command: Command,
  args: unknown[],
  argument?: Part,
): JsonSchema | undefined => {
  const { io, target } = session
  const { exportArgument, gives, jsonSchema: described } = session.describe(command) ?? {}
  if (exportArgument) return exportArgument(session, argument!)
  const mapping = (command as MappedCommand).jsonSchema ?? described
  if (mapping) return clone(typeof mapping === 'function' ? mapping(args, { io, target }) : mapping)
  const type = io === 'output' && isString(gives) && JSON_TYPES[gives]
  return type ? { type } : undefined
}
