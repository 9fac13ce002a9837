import { compile } from '../core/compile.js'
import { TransformError } from '../core/errors.js'
import type { Issue, Options, Table } from '../core/protocol.js'
import { transformOperation } from './operation.js'
import type { TransformerFactory } from './types.js'

/**
 * Compiles a transform. Its function returns the output, or throws a `TransformError`.
 *
 * @example transformer(['`$EACH`', 'users', '`.login`'], [$EACH])({ users: [{ login: 'ada' }] }) // => ['ada']
 */
export const transformer = ((spec: unknown, table: Table = [], options?: Options) => {
  const step = compile({ ...transformOperation, table, path: [], ...options }, spec)
  return (node: unknown) => {
    const issues: Issue[] = []
    const value = step(node, { node, issues, ...options })
    if (issues.length) throw new TransformError(issues)
    return value
  }
}) as TransformerFactory
