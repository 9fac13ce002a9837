// Reads JSON, or the literals of JavaScript, as the docs write them. Nothing in the text is ever run.
import { tsPlugin } from '@sveltejs/acorn-typescript'
import { Parser, type AnyNode, type CallExpression, type Program } from 'acorn'
import * as structlet from 'structlet'
import { write } from '../../src/core/values/access.js'
import type { Span } from './outcome.js'
import type { OperationName } from './workspace.js'

/** Where a value stands in the text. A list's children are keyed by their index, as text. */
export interface Outline extends Span {
  key?: Span
  children: Map<string, Outline>
}

export interface Source {
  value: unknown
  outline(): Outline
}

export class UnreadableText extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message)
  }
}

interface Piece extends Outline {
  value: unknown
}

/** For each function that takes a spec, which of its arguments that is, and its operation. */
const SPEC_TAKERS = new Map<string, [index: number, op?: OperationName]>([
  ['validator', [0, 'validate']],
  ['validatorAsync', [0, 'validate']],
  ['guard', [0, 'validate']],
  ['toJsonSchema', [0, 'validate']],
  ['validate', [1, 'validate']],
  ['transformer', [0, 'transform']],
  ['transform', [1, 'transform']],
  ['matcher', [0, 'select']],
  ['select', [1, 'select']],
  ['lint', [0]],
])

const HELPERS = /^(pick|omit|partial|deepPartial|extend|opened|readable|writable|specAt|fromMongo)$/

const parser = Parser.extend(tsPlugin())

/** A map at the start would be read as a block, so it gets a `(` before it. Positions then count from -1. */
const parse = (text: string): [Program, offset: number] => {
  const offset = /^(\s|\/\/.*\n|\/\*[^]*?\*\/)*\{/.test(text) ? 1 : 0
  try {
    const source = offset ? `(${text.replace(/[;,]\s*$/, '')}\n)` : text
    return [parser.parse(source, { ecmaVersion: 'latest', sourceType: 'module', locations: true }), offset]
  } catch (error) {
    const { pos = 0, message } = error as SyntaxError & { pos?: number }
    const from = Math.max(0, Math.min(pos - offset, text.trimEnd().length - 1))
    throw new UnreadableText(message.replace(/ \(\d+:\d+\)$/, ''), { from, to: Math.min(from + 1, text.length) })
  }
}

const calleeOf = (node: AnyNode): string =>
  node.type === 'CallExpression' && node.callee.type === 'Identifier' ? node.callee.name : ''

const specIn = (node: AnyNode): AnyNode | undefined => {
  const [index] = SPEC_TAKERS.get(calleeOf(node)) ?? []
  return index === undefined ? undefined : (node as CallExpression).arguments[index]
}

/** The outermost calls that take a spec, in the order of the text. */
const callsIn = (node: unknown): AnyNode[] => {
  if (typeof node !== 'object' || !node) return []
  return specIn(node as AnyNode) ? [node as AnyNode] : Object.values(node).flatMap(callsIn)
}

/** Reads the last spec of a program, preferably one for `op`, or else its last value. A command becomes its name in backticks. */
const readProgram = (text: string, op?: OperationName): Piece => {
  const [program, offset] = parse(text)
  const statements = program.body.map((node) => (node.type === 'ExportNamedDeclaration' && node.declaration) || node)
  const declarators = statements.flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
  const constants = new Map<string, Piece | undefined>()

  const spanOf = ({ start, end }: AnyNode): Span => ({ from: start - offset, to: end - offset })
  const leaf = (node: AnyNode, value: unknown): Piece => ({ ...spanOf(node), value, children: new Map() })
  const refuse = (node: AnyNode, message: string): never => {
    throw new UnreadableText(message, spanOf(node))
  }

  const readName = (node: AnyNode, name: string): Piece => {
    const init = declarators.find(({ id }) => id.type === 'Identifier' && id.name === name)?.init
    if (init) {
      if (!constants.has(name)) constants.set(name, undefined).set(name, readNode(init))
      return constants.get(name) ?? refuse(node, `${name} holds itself. Use $DEFS and $REF`)
    }
    if (/^\$[A-Z][A-Z\d_]*$/.test(name)) return leaf(node, `\`${name}\``)
    return name === 'undefined' ? leaf(node, undefined) : refuse(node, `${name} is not defined here`)
  }

  const containerOf = (node: AnyNode, value: object, entries: [string, Piece][]): Piece => {
    for (const [key, child] of entries) write(value, key, child.value)
    return { ...spanOf(node), value, children: new Map(entries) }
  }

  const spread = (node: AnyNode): [string, Piece][] => {
    const { value, children } = readNode(node)
    return Object.entries(value ?? {}).map(([key, item]) => [key, (children.get(key) as Piece) ?? leaf(node, item)])
  }

  const readCall = (node: CallExpression): Piece => {
    const name = calleeOf(node)
    const nested = specIn(node)
    if (nested)
      return containerOf(
        node,
        [],
        [
          ['0', leaf(node.callee, '`$ROOT`')],
          ['1', readNode(nested)],
        ],
      )
    if (name !== 'keyed' && !HELPERS.test(name))
      refuse(node.callee, 'The playground runs no code, and calls only keyed and the spec helpers')
    const args = node.arguments.map(readNode)
    if (name === 'keyed' && args.length === 2) return containerOf(node, {}, [[String(args[0].value), args[1]]])
    try {
      return leaf(
        node,
        (structlet[name as 'extend'] as (...args: unknown[]) => unknown)(...args.map(({ value }) => value)),
      )
    } catch (error) {
      return refuse(node, (error as Error).message)
    }
  }

  const readNode = (node: AnyNode): Piece => {
    if (/^TS(As|Satisfies)/.test(node.type)) return readNode((node as { expression: AnyNode }).expression)
    switch (node.type) {
      case 'Literal':
        return leaf(node, node.value)
      case 'TemplateLiteral':
        return refuse(node, `Put a path in quotes too, as in '${text.slice(node.start - offset, node.end - offset)}'`)
      case 'Identifier':
        return readName(node, node.name)
      case 'UnaryExpression':
        if (node.operator === '-' && node.argument.type === 'Literal')
          return leaf(node, -(node.argument.value as number))
        break
      case 'NewExpression':
        if (node.callee.type === 'Identifier' && node.callee.name === 'Date' && node.arguments.length === 1)
          return leaf(node, new Date(readNode(node.arguments[0]).value as string))
        break
      case 'CallExpression':
        return readCall(node)
      case 'ArrayExpression': {
        const items = node.elements.flatMap((item) =>
          item?.type === 'SpreadElement'
            ? spread(item.argument).map(([, piece]) => piece)
            : readNode(item ?? refuse(node, 'This list has two commas in a row')),
        )
        return containerOf(node, [], Object.entries(items))
      }
      case 'ObjectExpression': {
        const entries = node.properties.flatMap((property): [string, Piece][] => {
          if (property.type === 'SpreadElement') return spread(property.argument)
          const { key, computed, value } = property
          const name = key.type === 'Identifier' && !computed ? key.name : String(readNode(key).value)
          return [[name, { ...readNode(value), key: spanOf(key) }]]
        })
        return containerOf(node, {}, entries)
      }
    }
    return refuse(node, 'The playground runs no code, so it takes no function and no expression')
  }

  const values = statements.flatMap((node) => (node.type === 'ExpressionStatement' ? node.expression : []))
  const calls = op ? callsIn(program) : []
  const call = calls.findLast((each) => SPEC_TAKERS.get(calleeOf(each))![1] === op) ?? calls.at(-1)
  const last = (call && specIn(call)) ?? declarators.at(-1)?.init ?? values.at(-1)
  if (!last) throw new UnreadableText('There is no value here', { from: 0, to: text.length })
  return readNode(last)
}

/** JSON that is too deep for the parser of programs is marked as a whole. */
const outlineOfJson = (text: string): Outline => {
  try {
    return readProgram(text)
  } catch {
    return { from: 0, to: text.length, children: new Map() }
  }
}

/** `op` is given for a spec, and not for data. */
export const readSource = (text: string, op?: OperationName): Source => {
  try {
    return { value: JSON.parse(text), outline: () => outlineOfJson(text) }
  } catch {
    const piece = readProgram(text, op)
    return { value: piece.value, outline: () => piece }
  }
}
