import type { AnyNode, Identifier } from 'acorn'
import { isAnyCommand } from '../../core/compile.js'
import { read } from '../../core/values/access.js'
import { isContainer, isList } from '../../core/values/guards.js'
import { OWN_ENTRY } from '../plugins.js'
import type { Binding } from './bindings.js'
import type { Source } from './sources.js'
import { contextOf, nameOfKey, textOf } from './syntax.js'

// What a module does with a constant, as far as its text shows.

const CHANGING_METHODS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/
const READING_CALLS =
  /^(Object\.(keys|values|entries|freeze|hasOwn)|JSON\.stringify|Array\.(from|isArray)|structuredClone|console\.\w+)$/

/** Whether a callee is an import of the library, or a member of one. */
export const isOwnFunction = (callee: AnyNode, source: Source): boolean => {
  const root = callee.type === 'MemberExpression' ? callee.object : callee
  const declaration = root.type === 'Identifier' && source.parents.get(source.bindings.of(root)?.node as AnyNode)
  return !!declaration && declaration.type === 'ImportDeclaration' && OWN_ENTRY.test(`${declaration.source.value}`)
}

/** What a name holds. A part that a computed key picks may be any. */
interface Held {
  value: unknown
  isReadOnly?: boolean
}

const mayChangeThrough = (node: AnyNode, source: Source, held: Held, seen: Set<Binding>): boolean => {
  const [parent, child] = contextOf(node, source)
  const isWritten =
    parent.type === 'UpdateExpression' || (parent.type === 'AssignmentExpression' && parent.left === child)
  if (isWritten || (parent.type === 'UnaryExpression' && parent.operator === 'delete')) return true
  if (!isContainer(held.value) || isAnyCommand(held.value)) return false
  switch (parent.type) {
    case 'MemberExpression': {
      if (parent.object !== child) return false
      if (parent.computed)
        return mayChangeThrough(parent, source, { ...held, value: Object.values(held.value).find(isContainer) }, seen)
      const key = nameOfKey(parent.property)
      return (
        (isList(held.value) && CHANGING_METHODS.test(key)) ||
        mayChangeThrough(parent, source, { ...held, value: read(held.value, key) }, seen)
      )
    }
    case 'ChainExpression':
    case 'LogicalExpression':
    case 'ConditionalExpression':
      return mayChangeThrough(parent, source, held, seen)
    case 'AssignmentExpression':
      return !held.isReadOnly
    case 'VariableDeclarator': {
      const alias = parent.id.type === 'Identifier' && source.bindings.of(parent.id)
      return !!alias && !!findChange(alias, source, held, seen)
    }
    case 'CallExpression':
    case 'NewExpression': {
      const callee = textOf(parent.callee, source)
      if (callee === 'Object.assign') return parent.arguments[0] === child
      return (
        parent.callee !== child &&
        !held.isReadOnly &&
        !READING_CALLS.test(callee) &&
        !isOwnFunction(parent.callee, source)
      )
    }
  }
  return false
}

/** A use by which the map or the list in a constant may change. What is `as const` or frozen is safe in another function's hands. */
export const findChange = (
  binding: Binding,
  source: Source,
  held: Held,
  seen = new Set<Binding>(),
): Identifier | undefined =>
  seen.size < seen.add(binding).size
    ? binding.references.find((reference) => mayChangeThrough(reference, source, held, seen))
    : undefined

export const isReadOnlyText = (text: string): boolean =>
  /^Object\.freeze\(|\bas\s+const(\s+satisfies\b[^]*)?$/.test(text)

const isCallee = (node: AnyNode, source: Source): boolean => {
  const [parent, child] = contextOf(node, source)
  return parent.type === 'CallExpression' && parent.callee === child
}

/** Whether the module does nothing with the result of a call but call it in turn. */
export const isOnlyCalled = (call: AnyNode, source: Source): boolean => {
  const [parent] = contextOf(call, source)
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return isCallee(call, source)
  const isExported = source.parents.get(source.parents.get(parent)!)?.type === 'ExportNamedDeclaration'
  return !isExported && source.bindings.of(parent.id)!.references.every((reference) => isCallee(reference, source))
}
