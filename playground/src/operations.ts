import { matcher, selectCommands } from 'structlet/select'
import { transformCommands, transformer } from 'structlet/transform'
import { $OPEN, validateCommands, ValidationError, validator } from 'structlet/validate'
import type { Operation, Table } from '../../src/core/protocol.js'
import { usedCommands } from '../../src/generate/used-commands.js'
import { selectOperation } from '../../src/checks/query.js'
import { transformOperation } from '../../src/transform/operation.js'
import { validateOperation } from '../../src/validate/operation.js'
import type { OperationName } from './workspace.js'

interface Runnable {
  operation: Operation
  table: Table
  /** Does what the snippet does, and throws the issues. */
  run(spec: unknown, table: Table, data: unknown): { value: unknown; summary: string }
}

export const operations: Record<OperationName, Runnable> = {
  transform: {
    operation: transformOperation,
    table: transformCommands,
    run: (spec, table, data) => ({ value: transformer(spec, table)(data), summary: 'Transformed' }),
  },
  validate: {
    operation: validateOperation,
    table: validateCommands,
    run: (spec, table, data) => {
      const { value, issues } = validator(spec, table)(data)
      if (issues) throw new ValidationError(issues)
      return { value, summary: 'Valid' }
    },
  },
  select: {
    operation: selectOperation,
    table: selectCommands,
    run: (spec, table, data) => {
      if (typeof data !== 'object' || !data) throw new Error('Select needs a list or a map of items as its data.')
      const items: unknown[] = Object.values(data)
      const value = items.filter(matcher(spec, table))
      return { value, summary: `Matched ${value.length} of ${items.length}` }
    },
  },
}

/** The smallest table for a spec, by name. Every validator has `$OPEN` already. */
export const tableFor = ({ operation, table }: Runnable, spec: unknown): Table =>
  usedCommands({ ...operation, table, path: [], spec })
    .filter((command) => command !== $OPEN)
    .sort((left, right) => left.name.localeCompare(right.name, 'en'))
