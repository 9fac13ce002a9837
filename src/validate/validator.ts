import { compile } from '../core/compile.js'
import type { Issue, Options, Table } from '../core/protocol.js'
import { $OPEN } from './commands/open.js'
import { validateOperation } from './operation.js'
import { inOrder, type Result } from './result.js'
import type { ValidatorFactory } from './types/validator.js'

/**
 * Compiles a validator. Its function gives `{ value }` or `{ issues }`, and bad data never makes it throw.
 *
 * @example validator({ name: '`$STRING`', admin: false }, [$STRING])({ name: 'Ada' }) // => { value: { name: 'Ada', admin: false } }
 */
export const validator = ((spec: unknown, table: Table = [], options?: Options) => {
  const step = compile({ ...options, ...validateOperation, table: [$OPEN, ...table], path: [] }, spec)
  const validate = (node: unknown): Result => {
    const issues: Issue[] = []
    const value = step(node, { node, issues, ...options })
    return issues.length ? { issues: inOrder(issues) } : { value }
  }
  validate.spec = spec
  validate['~standard'] = { version: 1, vendor: 'structlet', validate }
  return validate
}) as ValidatorFactory
