import { isCommand } from '../core/compile.js'
import { checkDepth } from '../core/errors.js'
import { hasPaths } from '../core/interpolate.js'
import { isContainer, isString } from '../core/values/guards.js'
import { jsonSchemaDescriptions } from '../json-schema/descriptions.js'

/** Every key that a rule across fields, anywhere in a spec, may read. A change there can change that rule's verdict. */
export const keysReadIn = (spec: unknown): Set<string> => {
  const keys = new Set<string>()
  const readsSiblings = (name: unknown): boolean =>
    jsonSchemaDescriptions.some((each) => each.readsSiblings && `\`${each.command.name}\`` === name)
  const visit = (part: unknown, isRead: boolean, depth: number): void => {
    if (isString(part) && (isRead || (hasPaths(part) && !isCommand(part))))
      for (const key of part.split(/[.`]/)) keys.add(key)
    if (!isContainer(part)) return
    for (const [key, value] of Object.entries(part)) {
      if (isRead) keys.add(key)
      visit(value, isRead || readsSiblings(key) || (key === '1' && readsSiblings(part[0])), checkDepth(depth) + 1)
    }
  }
  visit(spec, false, 1)
  return keys
}
