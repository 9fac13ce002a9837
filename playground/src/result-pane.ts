import { EditorView } from '@codemirror/view'
import { byId, element } from './dom.js'
import { replaceText, resultState } from './editor.js'
import type { LocatedProblem, Mark } from './locate.js'
import type { Outcome, Problem } from './outcome.js'

const output = new EditorView({ state: resultState(), parent: byId('result') })

const titleOf = (problem: Problem): string => {
  switch (problem.kind) {
    case 'syntax':
      return `Invalid JSON in the ${problem.editor}`
    case 'spec':
      return 'SpecError'
    case 'issue':
      return `${problem.path.join('.') || '<root>'} · ${problem.code}`
    case 'run':
      return 'No result'
  }
}

/** Shows the output, or else the problems, each as a button that leads to its place. */
export const showResult = (outcome: Outcome, problems: LocatedProblem[], reveal: (mark: Mark) => void): void => {
  const items = problems.map(({ problem, marks: [mark] }) => {
    const card = element(mark ? 'button' : 'div', 'problem', element('strong', '', titleOf(problem)), problem.message)
    if (mark) card.addEventListener('click', () => reveal(mark))
    return element('li', '', card)
  })
  const failed = items.length > 0
  byId('problems').replaceChildren(...items)
  byId('problems').hidden = !failed
  byId('result').hidden = failed
  byId('status').textContent = outcome.summary
  byId('status').classList.toggle('failed', failed)
  replaceText(output, outcome.output ?? '')
}
