import { jsonLanguage } from '@codemirror/lang-json'

type SyntaxNode = ReturnType<typeof jsonLanguage.parser.parse>['topNode']

export interface Span {
  from: number
  to: number
}

/** Where a value stands in JSON text. A list's children are keyed by their index, as text. */
export interface Outline extends Span {
  key?: Span
  children: Map<string, Outline>
}

const VALUES = new Set(['Object', 'Array', 'String', 'Number', 'True', 'False', 'Null'])

const outlineNode = (text: string, node: SyntaxNode, key?: Span): Outline => {
  const children = new Map<string, Outline>()
  for (let child = node.firstChild; child; child = child.nextSibling) {
    const name = child.name === 'Property' && child.getChild('PropertyName')
    // A repeated key replaces the earlier one, as it does in JSON.parse.
    if (name)
      children.set(
        JSON.parse(text.slice(name.from, name.to)),
        outlineNode(text, child.lastChild ?? child, { from: name.from, to: name.to }),
      )
    else if (VALUES.has(child.name)) children.set(String(children.size), outlineNode(text, child))
  }
  return { from: node.from, to: node.to, key, children }
}

/** Outlines valid JSON. It parses anew, since an editor's own tree may end at the viewport. */
export const outlineOf = (text: string): Outline => {
  const { topNode } = jsonLanguage.parser.parse(text)
  return outlineNode(text, topNode.firstChild ?? topNode)
}

/** The character at which JSON text goes wrong. Not every engine's message has a position. */
export const findSyntaxError = (text: string, message: string): Span => {
  let position = Number(/JSON at position (\d+)/.exec(message)?.[1])
  if (Number.isNaN(position)) {
    const cursor = jsonLanguage.parser.parse(text).cursor()
    while (!cursor.type.isError && cursor.next());
    position = cursor.from
  }
  const from = Math.max(0, Math.min(position, text.trimEnd().length - 1))
  return { from, to: Math.min(from + 1, text.length) }
}
