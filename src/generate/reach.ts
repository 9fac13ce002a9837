import { isCommand } from '../core/compile.js'
import type { Site } from '../core/protocol.js'
import { isContainer } from '../core/values/guards.js'
import { withTable } from '../describe/spelling.js'
import { describeAny } from '../tools/lint/tables.js'

/** What a piece of a spec may look at besides its value. In doubt, it may. */
export interface Reach {
  /** Other fields, out of their turn. */
  readsSiblings: boolean
  hasReference: boolean
}

export const reachOf = (site: Site): Reach => {
  const [spelt, table] = withTable(site.spec, site.table)
  const names = new Set<string>()
  const visit = (part: unknown, depth: number): void => {
    if (isCommand(part)) names.add(part.slice(1, -1)).add(part.slice(1, -1).replace(/\d+$/, ''))
    else if (isContainer(part) && depth <= 1000 && !('~standard' in part))
      for (const inner of Object.entries(part).flat()) visit(inner, depth + 1)
  }
  visit(spelt, 0)
  const descriptions = table.filter(({ name }) => names.has(name)).map(describeAny)
  return {
    readsSiblings: descriptions.some((each) => each?.readsSiblings),
    hasReference: descriptions.some((each) => each?.role === 'reference'),
  }
}
