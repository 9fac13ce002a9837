import { byId } from './dom.js'
import { examples } from './examples.js'
import { isOperation, type OperationName, type Workspace } from './workspace.js'

const radios = [...byId('operations').querySelectorAll('input')]
const menu = byId<HTMLSelectElement>('examples')

export const onOperationChosen = (choose: (operation: OperationName) => void): void => {
  for (const radio of radios) radio.addEventListener('change', () => isOperation(radio.value) && choose(radio.value))
}

export const onExampleChosen = (choose: (index: number) => void): void =>
  menu.addEventListener('change', () => choose(Number(menu.value)))

export const showOperation = (operation: OperationName): void => {
  for (const radio of radios) radio.checked = radio.value === operation
  for (const part of document.querySelectorAll<HTMLElement>('[data-for]'))
    part.hidden = !part.dataset.for!.includes(operation)
  const view = byId<HTMLSelectElement>('view')
  if (view.selectedOptions[0].hidden) view.selectedIndex = 0
  const own = new Option('Your own', '')
  own.disabled = true
  menu.replaceChildren(own, ...examples[operation].map(({ title }, index) => new Option(title, String(index))))
}

/** The menu names an example only while it is unchanged, so that choosing it again restores it. */
export const showExample = ({ operation, data, spec }: Workspace): void => {
  menu.selectedIndex = 1 + examples[operation].findIndex((example) => example.data === data && example.spec === spec)
}
