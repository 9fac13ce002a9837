import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { json } from '@codemirror/lang-json'
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language'
import { lintGutter } from '@codemirror/lint'
import { EditorState, type Extension } from '@codemirror/state'
import { EditorView, keymap, lineNumbers } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import type { EditorName } from './workspace.js'

const colours = HighlightStyle.define([
  { tag: tags.propertyName, class: 'token-key' },
  { tag: tags.string, class: 'token-string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'token-literal' },
])

const viewing = (name: EditorName | 'result'): Extension => [
  json(),
  syntaxHighlighting(colours),
  lineNumbers(),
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
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      lintGutter(),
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
