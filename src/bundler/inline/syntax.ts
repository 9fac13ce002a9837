import { tsPlugin } from '@sveltejs/acorn-typescript'
import { getLineInfo, Parser, type AnyNode, type Program } from 'acorn'
import type { Key } from '../../core/protocol.js'
import { isString } from '../../core/values/guards.js'

/** A parsed module. */
export interface Script {
  file: string
  code: string
  program: Program
  /** Every node that is no type, in the order of the text, with the one around it. */
  parents: Map<AnyNode, AnyNode | undefined>
}

const TYPE_FIELDS = /^(typeAnnotation|typeParameters|typeArguments|returnType|superTypeParameters|implements|loc)$/
const TYPE_DECLARATIONS = /^TS(Interface|TypeAlias|DeclareFunction|DeclareMethod|IndexSignature)/

/** `as`, `satisfies`, `!` and their like, which leave a value as it is. */
const isCast = ({ type }: AnyNode): boolean =>
  /^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/.test(type)

export const withoutCasts = (node: AnyNode): AnyNode =>
  isCast(node) ? withoutCasts((node as unknown as { expression: AnyNode }).expression) : node

const childrenOf = (node: AnyNode): AnyNode[] =>
  Object.entries(node)
    .flatMap(([field, value]) => (TYPE_FIELDS.test(field) ? [] : value))
    .filter((child) => isString(child?.type) && 'start' in child && !TYPE_DECLARATIONS.test(child.type))

export const parseScript = (code: string, file: string): Script => {
  // In a `.ts` file, `<Type>value` is no element.
  const parser = Parser.extend(tsPlugin({ jsx: !/\.[cm]?ts$/.test(file) }))
  const program = parser.parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true })
  const parents: Script['parents'] = new Map()
  const pending: [AnyNode, AnyNode?][] = [[program]]
  while (pending.length) {
    const [node, parent] = pending.pop()!
    parents.set(node, parent)
    for (const child of childrenOf(node).reverse()) pending.push([child, node])
  }
  return { file, code, program, parents }
}

/** The node around an expression and its casts, and the child of that which holds it. */
export const contextOf = (node: AnyNode, script: Script): [parent: AnyNode, child: AnyNode] => {
  const parent = script.parents.get(node)!
  return isCast(parent) ? contextOf(parent, script) : [parent, node]
}

export const textOf = ({ start, end }: AnyNode, { code }: Script): string => code.slice(start, end)

export const locationOf = ({ start }: AnyNode, { file, code }: Script): string => {
  const { line, column } = getLineInfo(code, start)
  return `${file}:${line}:${column + 1}`
}

/** The name that an identifier or a string stands for as a key, an import or an export. */
export const nameOfKey = (node: AnyNode): string =>
  node.type === 'Identifier' ? node.name : `${(node as { value?: unknown }).value}`

/** The piece of a literal that a path of the spec leads to, or the nearest one around it. */
export const nodeAtPath = (given: AnyNode, [key, ...rest]: Key[]): AnyNode => {
  const node = withoutCasts(given)
  let child: AnyNode | null | undefined
  if (node.type === 'ArrayExpression' && !node.elements.some((each) => each?.type === 'SpreadElement'))
    child = node.elements[+key]
  if (node.type === 'ObjectExpression') {
    const property = node.properties.findLast(
      (each) => each.type === 'Property' && !each.computed && nameOfKey(each.key) === `${key}`,
    )
    child = property?.type === 'Property' ? property.value : undefined
  }
  return child && key !== undefined ? nodeAtPath(child, rest) : node
}
