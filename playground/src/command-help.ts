import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete'
import type { Extension } from '@codemirror/state'
import {
  Decoration,
  type EditorView,
  hoverTooltip,
  MatchDecorator,
  type Tooltip,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view'
import { byName } from '../../src/core/compile.js'
import { catalog } from './catalog.js'
import { element } from './dom.js'
import type { OperationName } from './workspace.js'

const COMMAND = /`(\$[A-Z][A-Z\d_]*)`|(?<![\w'"`.])(\$[A-Z][A-Z\d_]*)/g

const helpCard = (name: string): HTMLElement => {
  const { usage, summary, example } = catalog.help[name]
  const link = element('a', '', 'In the manual')
  Object.assign(link, { href: `manual-commands.html#${name.slice(1).toLowerCase()}`, target: '_blank' })
  return element(
    'div',
    'help',
    element('code', '', usage),
    element('p', '', summary, ' ', link),
    element('code', '', example),
  )
}

/** Writes the command as a value or, inside a string, with whichever backticks it still lacks. */
const insertCommand = (view: EditorView, { label }: Completion, from: number, to: number): void => {
  const line = view.state.doc.lineAt(from)
  const before = view.state.sliceDoc(line.from, from)
  const after = view.state.sliceDoc(to, line.to)
  const inString = /['"]/.test(before.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, ''))
  const start = before.endsWith('`') ? from - 1 : from
  const insert = inString ? `\`${label}\`` : label
  view.dispatch({
    changes: { from: start, to: to + after.length - after.replace(/^\w*`?/, '').length, insert },
    selection: { anchor: start + insert.length },
    userEvent: 'input.complete',
  })
}

const completion = (names: string[]): Extension => {
  const options = names.map((name): Completion => ({
    label: name,
    detail: catalog.help[name].summary,
    info: () => helpCard(name),
    apply: insertCommand,
  }))
  const complete = (context: CompletionContext): CompletionResult | null => {
    const typed = context.matchBefore(/\$\w*/)
    return typed || context.explicit ? { from: typed?.from ?? context.pos, options, validFor: /^\$\w*$/ } : null
  }
  return autocompletion({ override: [complete], icons: false, maxRenderedOptions: names.length })
}

const hover = (names: string[]): Extension =>
  hoverTooltip((view, position): Tooltip | null => {
    const line = view.state.doc.lineAt(position)
    for (const { 0: written, 1: quoted, 2: command = quoted, index } of line.text.matchAll(COMMAND)) {
      const from = line.from + index
      const name = byName(command, (each) => names.find((known) => known === each))
      if (name && from <= position && position <= from + written.length) {
        return { pos: from, end: from + written.length, create: () => ({ dom: helpCard(name) }) }
      }
    }
    return null
  })

const decorator = new MatchDecorator({ regexp: COMMAND, decoration: Decoration.mark({ class: 'token-command' }) })

const highlighting = ViewPlugin.define(
  (view) => ({
    marks: decorator.createDeco(view),
    update(update: ViewUpdate): void {
      this.marks = decorator.updateDeco(update, this.marks)
    },
  }),
  { decorations: ({ marks }) => marks },
)

/** Completion, help on hover and colour for the commands of an operation's table. */
export const commandHelp = (operation: OperationName): Extension => [
  completion(catalog.tables[operation]),
  hover(catalog.tables[operation]),
  highlighting,
]
