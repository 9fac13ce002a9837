import { type Diagnostic, setDiagnostics } from '@codemirror/lint'
import { EditorView } from '@codemirror/view'
import { showCode } from './code-pane.js'
import { commandHelp } from './command-help.js'
import { copyOnClick } from './copy-button.js'
import { byId } from './dom.js'
import { editableState, replaceText } from './editor.js'
import { examples } from './examples.js'
import { fromFragment, toFragment } from './fragment.js'
import { onSchemaImported } from './import-dialog.js'
import type { Mark, Outcome, View } from './outcome.js'
import { showResult } from './result-pane.js'
import { createRunner } from './runner.js'
import { onExampleChosen, onOperationChosen, showExample, showOperation } from './toolbar.js'
import { NO_OPTIONS, type EditorName, type OperationName, type Workspace } from './workspace.js'

const TYPING_PAUSE_MS = 150
const BAD_LINK = 'This link is damaged or incomplete, so it could not be opened. Ask for it to be copied again.'

const editors: Record<EditorName, EditorView> = {
  data: new EditorView({ parent: byId('data') }),
  meta: new EditorView({ parent: byId('meta') }),
  spec: new EditorView({ parent: byId('spec') }),
}

const groups = byId<HTMLInputElement>('groups')
const language = byId<HTMLSelectElement>('language')
const codeView = byId<HTMLSelectElement>('view')
/** What was left in the other operations, for coming back to. */
const drafts = new Map<OperationName, Workspace>()
let operation: OperationName = 'transform'
let pause: number | undefined

const current = (): Workspace => ({
  operation,
  data: editors.data.state.doc.toString(),
  meta: editors.meta.state.doc.toString(),
  spec: editors.spec.state.doc.toString(),
  groups: groups.value,
  language: language.value,
})

const reveal = ({ editor, from, to }: Mark): void => {
  const { length } = editors[editor].state.doc
  editors[editor].focus()
  editors[editor].dispatch({
    selection: { anchor: Math.min(from, length), head: Math.min(to, length) },
    scrollIntoView: true,
  })
}

const show = (outcome: Outcome): void => {
  // The text has changed since this run began, and another run is due.
  if (pause !== undefined) return
  for (const [name, view] of Object.entries(editors)) {
    const diagnostics = outcome.problems.flatMap(({ problem: { kind, message }, marks }) =>
      marks
        .filter(({ editor }) => editor === name)
        .map(({ from, to }): Diagnostic => ({ from, to, message, severity: kind === 'warning' ? kind : 'error' })),
    )
    view.dispatch(setDiagnostics(view.state, diagnostics))
  }
  showResult(outcome, reveal)
  showCode(outcome.code)
  byId('result-pane').ariaBusy = 'false'
}

const run = createRunner(show)

const refresh = (): void => {
  clearTimeout(pause)
  pause = undefined
  byId('result-pane').ariaBusy = 'true'
  showExample(current())
  run({ workspace: current(), view: codeView.value as View })
}

const saveInAddress = (): string => {
  const link = new URL(toFragment(current()), location.href).href
  history.replaceState(null, '', link)
  byId('notice').textContent = ''
  return link
}

const refreshSoon = (): void => {
  byId('result-pane').ariaBusy = 'true'
  clearTimeout(pause)
  pause = setTimeout(() => {
    refresh()
    saveInAddress()
  }, TYPING_PAUSE_MS)
}

const onEdit = EditorView.updateListener.of(({ docChanged }) => docChanged && refreshSoon())

const open = (workspace: Workspace): void => {
  operation = workspace.operation
  groups.value = workspace.groups
  language.value = workspace.language
  editors.data.setState(editableState('data', workspace.data, onEdit))
  editors.meta.setState(editableState('meta', workspace.meta, onEdit))
  editors.spec.setState(editableState('spec', workspace.spec, [onEdit, commandHelp(operation)]))
  showOperation(operation)
  refresh()
}

const firstExample = (name: OperationName): Workspace => ({ ...NO_OPTIONS, ...examples[name][0], operation: name })

const openAddress = (fallback: Workspace): void => {
  const linked = fromFragment(location.hash)
  byId('notice').textContent = location.hash && !linked ? BAD_LINK : ''
  open(linked ?? fallback)
}

onOperationChosen((chosen) => {
  drafts.set(operation, current())
  open(drafts.get(chosen) ?? firstExample(chosen))
  saveInAddress()
})
// An example arrives as an edit, so that undo brings back what it replaced.
onExampleChosen((index) => {
  replaceText(editors.data, examples[operation][index].data)
  replaceText(editors.spec, examples[operation][index].spec)
})
onSchemaImported((spec) => replaceText(editors.spec, spec))
for (const control of [groups, language, codeView]) control.addEventListener('input', refreshSoon)

copyOnClick(byId('copy-link'), 'address', saveInAddress)
copyOnClick(byId('copy-code'), 'code', () => byId('code').textContent)
addEventListener('hashchange', () => openAddress(current()))
openAddress(firstExample(operation))
