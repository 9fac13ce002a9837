import { hasPaths } from '../core/interpolate.js'
import type { Site } from '../core/protocol.js'
import { isContainer, isString } from '../core/values/guards.js'
import { isBuiltIn } from '../describe/built-in.js'
import { withTable } from '../describe/spelling.js'
import { describeAny } from '../tools/lint/tables.js'

/** What a piece of a validate spec may look at besides its value. In doubt, it may. */
export interface Reach {
  /** A user's code, a path, a definition or the output so far. */
  isWide: boolean
  /** Other fields, out of their turn. */
  readsSiblings: boolean
  hasReference: boolean
}

export const reachOf = (site: Site): Reach => {
  const reach = { isWide: false, readsSiblings: false, hasReference: false }
  const [spelt, table] = withTable(site.spec, site.table)
  const visitText = (text: string): void => {
    if (!hasPaths(text)) return
    const names = [text.slice(1, -1), text.slice(1, -1).replace(/\d+$/, '')]
    const descriptions = table.filter(({ name }) => names.includes(name)).map(describeAny)
    if (!descriptions.length) reach.isWide = true
    for (const description of descriptions) {
      reach.readsSiblings ||= !!description?.readsSiblings
      reach.hasReference ||= description?.role === 'reference'
      reach.isWide ||=
        !isBuiltIn(description) ||
        !!(description.omits || description.readsKey) ||
        description.parameters?.[0] === 'callback'
    }
  }
  const visit = (part: unknown, depth: number): void => {
    if (isString(part)) visitText(part)
    else if (typeof part === 'function' || depth > 1000) reach.isWide = true
    else if (isContainer(part) && !('~standard' in part))
      for (const [key, inner] of Object.entries(part)) {
        visitText(key)
        visit(inner, depth + 1)
      }
  }
  visit(spelt, 0)
  return { ...reach, isWide: reach.isWide || reach.readsSiblings || reach.hasReference }
}
