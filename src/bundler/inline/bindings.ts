import type { AnyNode, Identifier } from 'acorn'
import { mapUnder } from '../../core/scope.js'
import type { Script } from './syntax.js'

/** A declared name. */
export interface Binding {
  /** Its declarator, import specifier, function or class, or whatever else declares it. */
  node: AnyNode
  references: Identifier[]
}

export interface Bindings {
  /** The binding that a use of a name means. A global has none. */
  of(identifier: Identifier): Binding | undefined
  topLevel: Map<string, Binding>
}

const isFunctionNode = ({ type }: AnyNode): boolean => /Function(Expression|Declaration)$/.test(type)
const isScopeNode = (node: AnyNode): boolean =>
  isFunctionNode(node) ||
  /^(Program|(Block|For|ForIn|ForOf|Switch)Statement|CatchClause|StaticBlock|TSModuleBlock|ClassExpression)$/.test(
    node.type,
  )

/** The names that a pattern declares. */
const namesOfPattern = (pattern?: AnyNode | null): Identifier[] => {
  if (!pattern) return []
  if (pattern.type === 'Identifier') return [pattern]
  const { properties, elements, value, left, argument, parameter } = pattern as unknown as Record<
    string,
    AnyNode | undefined
  >
  return [properties ?? elements ?? value ?? left ?? argument ?? parameter].flat().flatMap(namesOfPattern)
}

/** Whether an identifier is a key or a label, and so means no variable. */
const isMereName = (node: Identifier, parent: AnyNode): boolean => {
  const { key, value, property, label, exported, local, imported, computed } = parent as unknown as Record<
    string,
    unknown
  >
  if (node === value || node === local) return false
  return (!computed && (node === key || node === property)) || node === label || node === exported || node === imported
}

export const findBindings = ({ parents, program }: Script): Bindings => {
  const scopes = new Map<unknown, unknown>()
  const declaring = new Set<AnyNode>()
  const scopeAround = (node: AnyNode, isWanted = isScopeNode): AnyNode => {
    const parent = parents.get(node)
    return !parent ? node : isWanted(parent) ? parent : scopeAround(parent, isWanted)
  }
  const declare = (scope: AnyNode, pattern: AnyNode | null | undefined, node: AnyNode): void => {
    for (const identifier of namesOfPattern(pattern)) {
      declaring.add(identifier)
      mapUnder<Binding>(scopes, scope).set(identifier.name, { node, references: [] })
    }
  }

  for (const [node, parent] of parents) {
    const { id, params, param, local } = node as unknown as Record<string, AnyNode | undefined>
    if (node.type === 'VariableDeclarator')
      declare(scopeAround(node, (parent as { kind?: string }).kind === 'var' ? isFunctionNode : isScopeNode), id, node)
    else if (/^Import.*Specifier$/.test(node.type)) declare(program, local, node)
    else if (/(Declaration|Expression)$/.test(node.type))
      declare(isScopeNode(node) && /Expression$/.test(node.type) ? node : scopeAround(node), id, node)
    for (const parameter of [params ?? param ?? []].flat()) declare(node, parameter, parameter)
  }

  const of = (identifier: Identifier): Binding | undefined => {
    for (let at: AnyNode | undefined = identifier; at; at = parents.get(at)) {
      const binding = (scopes.get(at) as Map<string, Binding> | undefined)?.get(identifier.name)
      if (binding) return binding
    }
  }
  for (const [node, parent] of parents)
    if (node.type === 'Identifier' && !declaring.has(node) && !isMereName(node, parent!))
      of(node)?.references.push(node)
  return { of, topLevel: mapUnder<Binding>(scopes, program) as Map<string, Binding> }
}
