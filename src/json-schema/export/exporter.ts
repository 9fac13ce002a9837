import type { Command, Table } from '../../core/protocol.js'
import type { Part, Probe } from '../probe.js'
import type { Draft, JsonSchema } from '../schema.js'

export interface ExportOptions {
  /** The default is `draft-2020-12`. */
  target?: Draft
  /** Whether the schema is for what the validator accepts, which is the default, or for what it gives. */
  io?: 'input' | 'output'
  /** With `any`, what cannot be expressed is left out, and the schema accepts more than the spec. The default is `throw`. */
  unrepresentable?: 'throw' | 'any'
  /** The plugins that the spec uses. One with a `jsonSchema` property is exported as that says. */
  commands?: readonly (Command | MappedCommand)[]
}

/** A plugin that knows its schema: one for all uses, or a function of its arguments that may give nothing. */
export interface MappedCommand extends Command {
  jsonSchema:
    JsonSchema | ((args: unknown[], options: { target: Draft; io: 'input' | 'output' }) => JsonSchema | undefined)
}

/** The schema of a part, and what a later step must know about it. */
export interface Exported {
  schema: JsonSchema
  /** Its output may differ from its input, for a value other than null. With `items`, a list keeps its length. */
  changes?: boolean | 'items'
}

/** What the pieces of one export share. */
export interface Exporter {
  target: Draft
  io: 'input' | 'output'
  root: unknown
  table: Table
  probe: Probe
  /** Exports a part, exactly also for null. */
  part(part: Part): Exported
  /** The schema of `$REF` to a target. */
  reference(target: Part): Exported
  /** The same export, for the other side. */
  side(io: 'input' | 'output'): Exporter
  /** Throws, or gives the schema that accepts anything if the options allow that. */
  giveUp(part: Part, what: string): JsonSchema
  /** How often it has given up. Under a negation, a schema that is too wide would become too narrow. */
  gaps(): number
}

/** Runs `write`, and gives up on all of it if it gave up on any part. */
export const exactly = (exporter: Exporter, write: () => JsonSchema): JsonSchema => {
  const gaps = exporter.gaps()
  const schema = write()
  return exporter.gaps() > gaps ? {} : schema
}
