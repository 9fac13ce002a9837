import { compile } from '../core/compile.js'
import { TransformError } from '../core/errors.js'
import type { Operation, Scope } from '../core/protocol.js'
import { isContainer } from '../core/values/guards.js'
import { clone } from '../data/clone.js'
import type { CallOptions } from '../data/injection.js'
import { withTable } from '../describe/spelling.js'
import { traceIssue, withInputPaths } from '../transform/input-path.js'
import { transformOperation } from '../transform/operation.js'
import { transformCommands } from '../transform/table.js'
import type { Loose } from '../types/loose.js'
import { customNames, withExtraData } from './hooks/custom.js'
import { runHooked } from './hooks/hooked-transform.js'
import { settle, storeOf } from './hooks/settle.js'

/** A class instance in the spec is a literal. `transformer` spares itself the bytes of this test. */
const structForms: Partial<Operation> = {
  node: (site, spec, keys) => (isContainer(spec) ? transformOperation.node(site, spec, keys) : () => spec),
}

/**
 * Transforms data in one call, with every command. The result shares no map or list with the data.
 *
 * @example transform({ user: { name: 'Ada' } }, { greeting: 'Hello `user.name`' }) // => { greeting: 'Hello Ada' }
 */
export const transform = (data: unknown, spec: unknown, given?: CallOptions): Loose => {
  const options = given ?? {}
  const { meta, maxIssues, extra } = options
  const table = [...transformCommands, ...(options.commands ?? [])]
  const top: Scope = { maxIssues, node: withExtraData(data, extra), issues: [], trace: traceIssue }
  let output
  if (options.modify || options.handler || customNames(extra).length) {
    // A hook may write to the data that it is shown.
    top.node = clone(top.node)
    // It reads the spec around it too, and knows only the backtick form.
    const [spelt, commands] = withTable(spec, table)
    output = runHooked(spelt, top, commands, storeOf(top.node, spelt, extra), options)
  } else output = compile({ meta, table, path: [], ...transformOperation, ...structForms }, spec)(top.node, top)
  return settle(
    clone(output),
    top.issues.length ? withInputPaths(top.issues, top.node, spec) : [],
    options,
    TransformError,
  )
}
