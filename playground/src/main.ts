import { type Diagnostic, setDiagnostics } from '@codemirror/lint'
import { EditorView } from '@codemirror/view'
import { showCode } from './code-pane.js'
import { commandHelp } from './command-help.js'
import { copyOnClick } from './copy-button.js'
import { byId } from './dom.js'
import { editableState, replaceText } from './editor.js'
import { examples } from './examples.js'
import { fromFragment, toFragment } from './fragment.js'
import { locateProblems, type Mark } from './locate.js'
import type { Outcome } from './outcome.js'
import { showResult } from './result-pane.js'
import { createRunner } from './runner.js'
import { onExampleChosen, onOperationChosen, showExample, showOperation } from './toolbar.js'
import type { EditorName, OperationName, Workspace } from './workspace.js'

const TYPING_PAUSE_MS = 150
const BAD_LINK = 'This link is damaged or incomplete, so it could not be opened. Ask for it to be copied again.'

const editors: Record<EditorName, EditorView> = {
  data: new EditorView({ parent: byId('data') }),
  spec: new EditorView({ parent: byId('spec') }),
}
/** What was left in the other operations, for coming back to. */
const drafts = new Map<OperationName, Workspace>()
let operation: OperationName = 'transform'
let pause: number | undefined

const current = (): Workspace => ({
  operation,
  data: editors.data.state.doc.toString(),
  spec: editors.spec.state.doc.toString(),
})

const reveal = ({ editor, from, to }: Mark): void => {
  const { length } = editors[editor].state.doc
  editors[editor].focus()
  editors[editor].dispatch({
    selection: { anchor: Math.min(from, length), head: Math.min(to, length) },
    scrollIntoView: true,
  })
}

const show = (workspace: Workspace, outcome: Outcome): void => {
  // The text has changed since this run began, and another run is due.
  if (pause !== undefined) return
  const problems = locateProblems(workspace, outcome.problems)
  for (const [name, view] of Object.entries(editors)) {
    const diagnostics = problems.flatMap(({ problem: { message }, marks }) =>
      marks
        .filter(({ editor }) => editor === name)
        .map(({ from, to }): Diagnostic => ({ from, to, message, severity: 'error' })),
    )
    view.dispatch(setDiagnostics(view.state, diagnostics))
  }
  showResult(outcome, problems, reveal)
  showCode(workspace, outcome.commands)
  byId('result-pane').ariaBusy = 'false'
}

const run = createRunner(show)

const refresh = (): void => {
  clearTimeout(pause)
  pause = undefined
  byId('result-pane').ariaBusy = 'true'
  showExample(current())
  run(current())
}

const saveInAddress = (): string => {
  const link = new URL(toFragment(current()), location.href).href
  history.replaceState(null, '', link)
  byId('notice').textContent = ''
  return link
}

const onEdit = EditorView.updateListener.of(({ docChanged }) => {
  if (!docChanged) return
  byId('result-pane').ariaBusy = 'true'
  clearTimeout(pause)
  pause = setTimeout(() => {
    refresh()
    saveInAddress()
  }, TYPING_PAUSE_MS)
})

const open = (workspace: Workspace): void => {
  operation = workspace.operation
  editors.data.setState(editableState('data', workspace.data, onEdit))
  editors.spec.setState(editableState('spec', workspace.spec, [onEdit, commandHelp(operation)]))
  showOperation(operation)
  refresh()
}

const openAddress = (fallback: Workspace): void => {
  const linked = fromFragment(location.hash)
  byId('notice').textContent = location.hash && !linked ? BAD_LINK : ''
  open(linked ?? fallback)
}

onOperationChosen((chosen) => {
  drafts.set(operation, current())
  open(drafts.get(chosen) ?? { ...examples[chosen][0], operation: chosen })
  saveInAddress()
})
// An example arrives as an edit, so that undo brings back what it replaced.
onExampleChosen((index) => {
  replaceText(editors.data, examples[operation][index].data)
  replaceText(editors.spec, examples[operation][index].spec)
})
copyOnClick(byId('copy-link'), 'address', saveInAddress)
copyOnClick(byId('copy-code'), 'code', () => byId('code').textContent)
addEventListener('hashchange', () => openAddress(current()))
openAddress({ ...examples[operation][0], operation })
