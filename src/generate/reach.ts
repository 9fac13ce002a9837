import { isAnyCommand, isCommand } from '../core/compile.js'
import type { Command, Site } from '../core/protocol.js'
import { isContainer, isList } from '../core/values/guards.js'
import { isForeignSchema, isNameOf, keyedIn, nameIn, nestedIn } from '../describe/spelling.js'
import { describeAny } from '../tools/lint/tables.js'

/** What a piece of a spec may look at besides its value. In doubt, it may. */
export interface Reach {
  /** Other fields, out of their turn. */
  readsSiblings: boolean
  hasReference: boolean
}

export const reachOf = (site: Site): Reach => {
  const names = new Set<string>()
  const table = new Set(site.table)
  const seen = new Set()
  const visit = (part: unknown, depth: number): void => {
    const nested = nestedIn(part)
    if (nested) {
      for (const command of nested.settings.table) table.add(command)
      visit(nested.spec, depth)
    } else if (isAnyCommand(part)) {
      names.add(nameIn(part)!.slice(1, -1))
      if (!isCommand(part)) table.add(part as Command)
    } else if (isContainer(part) && !isForeignSchema(part) && !seen.has(part) && depth <= 1000) {
      seen.add(part)
      for (const key of isList(part) ? [] : [...Object.keys(part), ...keyedIn(part)]) visit(key, depth)
      for (const inner of Object.values(part)) visit(inner, depth + 1)
    }
  }
  visit(site.spec, 0)
  const isUsed = (command: Command): boolean => [...names].some((name) => isNameOf(name, command))
  const descriptions = [...table].filter(isUsed).map(describeAny)
  return {
    readsSiblings: descriptions.some((each) => each?.readsSiblings),
    hasReference: descriptions.some((each) => each?.role === 'reference'),
  }
}
