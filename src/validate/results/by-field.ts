import type { Issue } from '../../core/protocol.js'

/**
 * The messages of each dotted path. Those of the root are under `''`.
 *
 * @example byField([{ code: 'type', path: ['tags', 0], message: 'Must be text' }]) // => { 'tags.0': ['Must be text'] }
 */
export const byField = (issues: readonly Issue[] = []): Record<string, string[]> => {
  const messages = new Map<string, string[]>()
  for (const { path, message } of issues) {
    const field = path.join('.')
    if (!messages.get(field)?.push(message)) messages.set(field, [message])
  }
  return Object.fromEntries(messages)
}
