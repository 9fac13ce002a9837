import { TransformError } from '../core/errors.js'
import { prepare, tableAndOptions } from '../core/prepare.js'
import type { Issue, Options, Table } from '../core/protocol.js'
import { traceIssue, withInputPaths } from './input-path.js'
import { transformOperation } from './operation.js'
import type { TransformerFactory } from './types.js'

/**
 * Compiles a transform. Its function returns the output, or throws a `TransformError`.
 *
 * @example transformer([$EACH, 'users', '`.login`'])({ users: [{ login: 'ada' }] }) // => ['ada']
 */
export const transformer = ((spec: unknown, second?: Table | Options, third?: Options) => {
  const [table, options] = tableAndOptions(second, third)
  const { step, nestable } = prepare(transformOperation, spec, table, options)
  const transform = (node: unknown): unknown => {
    const issues: Issue[] = []
    const value = step(node, { node, issues, trace: traceIssue, ...options })
    if (issues.length) throw new TransformError(withInputPaths(issues, node, spec))
    return value
  }
  return Object.assign(transform, nestable)
}) as TransformerFactory
