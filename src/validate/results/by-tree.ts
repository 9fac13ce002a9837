import type { Issue, Key } from '../../core/protocol.js'

/** A field has its messages. A map or a list with issues inside has those by key, and its own under `''`. */
export type MessageTree = string[] & { [key: string]: MessageTree | undefined }

interface Branch {
  messages: string[]
  under: Map<string, Branch>
}

const branchUnder = ({ under }: Branch, key: Key): Branch =>
  under.get(`${key}`) ?? under.set(`${key}`, { messages: [], under: new Map() }).get(`${key}`)!

const toMap = (branch: Branch): object => {
  if (branch.messages.length) branchUnder(branch, '').messages.unshift(...branch.messages)
  return Object.fromEntries(
    [...branch.under].map(([key, inner]) => [key, inner.under.size ? toMap(inner) : inner.messages]),
  )
}

/**
 * The messages in the shape of the data. The items of a list are under their indexes.
 *
 * @example byTree([{ code: 'type', path: ['tags', 1], message: 'Must be text' }]) // => { tags: { 1: ['Must be text'] } }
 */
export const byTree = (issues: readonly Issue[] = []): Record<string, MessageTree | undefined> => {
  const root: Branch = { messages: [], under: new Map() }
  for (const { path, message } of issues) path.reduce(branchUnder, root).messages.push(message)
  return toMap(root) as never
}
