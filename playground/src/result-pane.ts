import { EditorView } from '@codemirror/view'
import { byId, element } from './dom.js'
import { replaceText, resultState } from './editor.js'
import type { Mark, Outcome, Problem } from './outcome.js'

const output = new EditorView({ state: resultState(), parent: byId('result') })

const titleOf = (problem: Problem): string => {
  switch (problem.kind) {
    case 'syntax':
      return `Cannot read the ${problem.mark.editor}`
    case 'warning':
      return `${problem.path.join('.') || '<root>'} · warning`
    case 'spec':
      return 'SpecError'
    case 'issue':
      return `${problem.path.join('.') || '<root>'} · ${problem.code}`
    case 'run':
      return 'No result'
  }
}

/** Shows the output and the problems, each as a button that leads to its place. */
export const showResult = (outcome: Outcome, reveal: (mark: Mark) => void): void => {
  const { problems } = outcome
  const items = problems.map(({ problem, marks: [mark] }) => {
    const card = element(
      mark ? 'button' : 'div',
      `problem ${problem.kind}`,
      element('strong', '', titleOf(problem)),
      problem.message,
    )
    if (mark) card.addEventListener('click', () => reveal(mark))
    return element('li', '', card)
  })
  const failed = outcome.output === undefined
  byId('problems').replaceChildren(...items)
  byId('problems').hidden = !items.length
  byId('result').hidden = failed
  byId('status').textContent = outcome.summary
  byId('status').classList.toggle('failed', failed)
  byId('status').classList.toggle('warned', items.length > 0)
  replaceText(output, outcome.output ?? '')
}
