import type { AnyNode } from 'acorn'
import { isAnyCommand } from '../../core/compile.js'
import { isContainer } from '../../core/values/guards.js'
import { quote } from '../../describe/code/literal.js'
import { isForeignSchema, keyedIn, nameIn, nestedIn } from '../../describe/spelling.js'
import { isPlugin } from '../../generate/inline.js'
import type { Trail } from './evaluator.js'

/** How built code reaches a value of the application's: through an expression that stays, and then by a path. */
export interface Access {
  node: AnyNode
  path: string
}

/** Finds every function and plugin in the pieces of a call. */
export const findAccesses = (pieces: Trail['pieces']): Map<unknown, Access> => {
  const accesses = new Map<unknown, Access>()
  const visit = (value: unknown, node: AnyNode, path: string): void => {
    const isOwn = typeof value === 'function' || isPlugin(value) || isForeignSchema(value)
    if (isOwn && (accesses.get(value)?.path.length ?? Infinity) > path.length) accesses.set(value, { node, path })
    const nested = nestedIn(value)
    if (nested) {
      visit(nested.spec, node, `${path}["~nested"].spec`)
      for (const plugin of nested.settings.table.filter(isPlugin))
        visit(plugin, node, `${path}["~nested"].settings.table.findLast(each=>each.name===${quote(plugin.name)})`)
    } else if (isContainer(value) && !isAnyCommand(value)) {
      for (const [key, inner] of Object.entries(value)) visit(inner, node, `${path}[${quote(key)}]`)
      for (const command of keyedIn(value)) visit(command, node, `${path}[Symbol.for(${quote(nameIn(command)!)})]`)
    }
  }
  for (const { node, value } of pieces) visit(value, node, '')
  return accesses
}
