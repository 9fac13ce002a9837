import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import {
  bracketMatching,
  HighlightStyle,
  StreamLanguage,
  indentService,
  syntaxHighlighting,
} from '@codemirror/language'
import { lintGutter } from '@codemirror/lint'
import { EditorState, type Extension } from '@codemirror/state'
import { EditorView, keymap, lineNumbers } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import type { EditorName } from './workspace.js'

const colours = HighlightStyle.define([
  { tag: tags.propertyName, class: 'token-key' },
  { tag: tags.string, class: 'token-string' },
  { tag: tags.literal, class: 'token-literal' },
  { tag: tags.comment, class: 'token-comment' },
])

const TOKENS: [RegExp, string | null][] = [
  [/^\/\/.*/, 'comment'],
  [/^("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\w+)(?=\s*:)/, 'propertyName'],
  [/^("(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?)/, 'string'],
  [/^(-?\d[\w.+-]*|(true|false|null)\b)/, 'literal'],
  [/^([\w$]+|[^])/, null],
]

/** Colours JSON, and the literals of JavaScript. */
const literals = StreamLanguage.define({
  token: (stream) => TOKENS.find(([pattern]) => stream.match(pattern))![1],
})

/** A new line keeps the indent of the one before. */
const keepingIndent = indentService.of((context, position) => context.lineIndent(position, -1))

const viewing = (name: EditorName | 'result'): Extension => [
  literals,
  syntaxHighlighting(colours),
  name === 'meta' ? [] : lineNumbers(),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-labelledby': `${name}-label`, tabindex: '0' }),
]

/** Tab is left unbound, so that it moves the focus on. */
export const editableState = (name: EditorName, text: string, extensions: Extension): EditorState =>
  EditorState.create({
    doc: text,
    extensions: [
      viewing(name),
      history(),
      keepingIndent,
      bracketMatching(),
      closeBrackets(),
      name === 'meta' ? [] : lintGutter(),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      extensions,
    ],
  })

export const resultState = (): EditorState =>
  EditorState.create({ extensions: [viewing('result'), EditorState.readOnly.of(true), keymap.of(defaultKeymap)] })

export const replaceText = (view: EditorView, text: string): void => {
  if (view.state.doc.toString() !== text)
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } })
}
