import { stringify } from '../../data/text/stringify.js'
import { typename } from '../../data/typename.js'
import { typify } from '../../data/typify.js'
import type { Loose } from '../../types/loose.js'

/**
 * For a custom command: a message about the first argument of a wrong type, if any, and then the arguments before it.
 *
 * @example injectorArgs([T_string], ['a']) // => [undefined, 'a']
 */
export const injectorArgs = (types: number[], args: unknown[]): Loose => {
  const found = new Array(types.length + 1)
  found[0] = undefined
  for (const [index, type] of types.entries()) {
    const given = typify(args[index])
    if (!(type & given)) {
      found[0] = `invalid argument: ${stringify(args[index], 22)} (${typename(given)} at position ${index + 1}) is not of type: ${typename(type)}.`
      break
    }
    found[index + 1] = args[index]
  }
  return found
}
