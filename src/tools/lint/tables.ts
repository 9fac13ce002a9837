import { selectOperation } from '../../checks/query.js'
import { selectCommands } from '../../checks/table.js'
import { isAnyCommand, isCommand } from '../../core/compile.js'
import type { Command, Operation, OperationName, Site, Table } from '../../core/protocol.js'
import { isList } from '../../core/values/guards.js'
import { describer, type Describe, type FullDescription } from '../../describe/built-in.js'
import { nameIn } from '../../describe/spelling.js'
import { jsonSchemaDescriptions } from '../../json-schema/descriptions.js'
import { jsonSchemaCommands } from '../../json-schema/table.js'
import { transformDescriptions } from '../../transform/descriptions.js'
import { transformOperation } from '../../transform/operation.js'
import { transformCommands } from '../../transform/table.js'
import { validateOperation } from '../../validate/operation.js'

/** Every built-in command of an operation. */
export const builtInsOf = (op: OperationName): Table =>
  ({ validate: jsonSchemaCommands, transform: transformCommands, select: selectCommands })[op]

export const operationFor = (op: OperationName): Operation =>
  ({ validate: validateOperation, transform: transformOperation, select: selectOperation })[op]

let describeBuiltIn: Describe | undefined

export const describeAny: Describe = (command) =>
  (describeBuiltIn ??= describer([...jsonSchemaDescriptions, ...transformDescriptions]))(command)

/** The command that a piece of a spec is, in either spelling. */
export const commandIn = (site: Pick<Site, 'op' | 'table'>, written: unknown): Command | undefined =>
  isCommand(written)
    ? [...builtInsOf(site.op), ...site.table].findLast((command) => nameIn(command) === written)
    : isAnyCommand(written)
      ? (written as Command)
      : undefined

/** The description of the command that heads a list. A plain list has none. */
export const describeHead = (site: Pick<Site, 'op' | 'table'>, spec: unknown): FullDescription | undefined => {
  const head = isList(spec) ? commandIn(site, spec[0]) : undefined
  return head?.list && describeAny(head)
}
