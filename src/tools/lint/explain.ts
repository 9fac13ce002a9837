import { SpecError } from '../../core/errors.js'
import type { Command, OperationName, Table } from '../../core/protocol.js'
import { isNameOf, withTable } from '../../describe/spelling.js'
import { nearest } from './nearest.js'
import { builtInsOf, describeAny } from './tables.js'

const OPERATIONS: OperationName[] = ['validate', 'transform', 'select']

const adviceFor = (message: string, op: OperationName, table: Table): string | undefined => {
  const [, problem, name] = /^(Wrong use of|Add) `(\$\w+)`/.exec(message) ?? []
  if (!name) return
  const isNamed = (command: Command): boolean => isNameOf(name, command)
  const homes = OPERATIONS.filter((each) => builtInsOf(each).some(isNamed))
  if (homes.length && !homes.includes(op)) return `${name} is for ${homes.join(' and ')}, not for ${op}.`
  const known = [...builtInsOf(op), ...table]
  const command = known.findLast(isNamed)
  if (problem === 'Add' && command) return
  if (problem === 'Add') {
    const near = nearest(
      name.slice(1),
      known.map((each) => each.name.slice(1)),
    )
    return near && `Did you mean $${near}?`
  }
  const usage = command && describeAny(command)?.usage
  return usage && `Usage: ${usage}.`
}

/** Adds to a `SpecError` what only the descriptions can tell. The message still ends with the place. */
export const explain = (error: unknown, op: OperationName, spec: unknown, table: Table): unknown => {
  const advice = error instanceof SpecError && adviceFor(error.message, op, withTable(spec, table)[1])
  return advice ? new SpecError(`${advice} ${error.message}`) : error
}
