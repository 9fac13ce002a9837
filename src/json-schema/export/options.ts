import type { Draft, SchemaMapping } from '../../core/description.js'
import type { Command } from '../../core/protocol.js'

export type ExportTarget = Draft | 'openapi-3.0' | 'openapi-3.1'

export interface ExportOptions {
  /** The default is `draft-2020-12`. */
  target?: ExportTarget
  /** Whether the schema is for what the validator accepts, which is the default, or for what it gives. */
  io?: 'input' | 'output'
  /** With `any`, what cannot be expressed is left out, and the schema accepts more than the spec. The default is `throw`. */
  unrepresentable?: 'throw' | 'any'
  /** With `false`, the input schema leaves out a null that passes only since a default fills in for it. */
  defaultNulls?: boolean
  /** The groups that `$ONLY` enforces. */
  groups?: readonly string[]
  /** The plugins that the spec uses. One with a `jsonSchema`, in its description or as a property, is exported as that says. */
  commands?: readonly (Command | MappedCommand)[]
}

/** A plugin that knows its schema: one for all uses, or a function of its arguments that may give nothing. */
export interface MappedCommand extends Command {
  jsonSchema: SchemaMapping
}
