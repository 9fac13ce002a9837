import { prepare, tableAndOptions } from '../core/prepare.js'
import type { Issue, Table } from '../core/protocol.js'
import { $OPEN } from './commands/open.js'
import { validateOperation } from './operation.js'
import { failure, type Result, type ValidatorOptions } from './result.js'
import type { ValidatorFactory } from './types/validator.js'

/**
 * Compiles a validator. Its function gives `{ value }` or `{ issues }`, and bad data never makes it throw.
 *
 * @example validator({ name: $STRING, admin: false })({ name: 'Ada' }) // => { value: { name: 'Ada', admin: false } }
 */
export const validator = ((spec: unknown, second?: Table | ValidatorOptions, third?: ValidatorOptions) => {
  const [table, options] = tableAndOptions(second, third)
  const { step, nestable } = prepare(validateOperation, spec, [$OPEN, ...table], options)
  const validate = (node: unknown): Result => {
    const issues: Issue[] = []
    const value = step(node, { node, issues, ...options })
    return issues.length ? failure(issues, options?.messages) : { value }
  }
  return Object.assign(validate, nestable, { spec, '~standard': { version: 1, vendor: 'structlet', validate } })
}) as ValidatorFactory
