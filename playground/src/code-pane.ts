import { byId } from './dom.js'
import type { Code } from './outcome.js'

export const showCode = (code?: Code): void => {
  byId('code').textContent = code?.text ?? '// The code appears once the spec works.'
  byId('size').textContent = code?.note ?? ''
  byId<HTMLButtonElement>('copy-code').disabled = !code
}
