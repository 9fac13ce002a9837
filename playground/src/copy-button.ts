import { byId } from './dom.js'

const CONFIRMATION_MS = 1500

export const copyOnClick = (button: HTMLElement, subject: string, getText: () => string): void => {
  const label = button.textContent
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(getText())
    } catch {
      byId('notice').textContent = `The browser refused to copy. Select the ${subject} and copy it yourself.`
      return
    }
    button.textContent = 'Copied'
    byId('announcement').textContent = `Copied the ${subject}`
    setTimeout(() => {
      button.textContent = label
      byId('announcement').textContent = ''
    }, CONFIRMATION_MS)
  })
}
