import { compileInner, hasArguments } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `[$INSTANCEOF, Class, spec?]`: an instance of the class, such as a Set, a Map or a Buffer. It passes through as it is.
 *
 * @example validate(new Set([1]), [$INSTANCEOF, Set]) // => new Set([1])
 */
export const $INSTANCEOF: Command<'$INSTANCEOF'> = {
  name: '$INSTANCEOF',
  toJSON,
  list: (site, list) => {
    const Class = list[1]
    // `instanceof` throws for an arrow function.
    if (!hasArguments(list, 1, 2) || typeof Class !== 'function' || !Class.prototype) return
    return site.check(
      (value) => value instanceof Class,
      () => ({ code: '$INSTANCEOF', expected: `an instance of ${Class.name || 'the class'}` }),
      compileInner(site, list, 2),
    )
  },
}

export const instanceofDescription: BuiltIn = {
  command: $INSTANCEOF,
  usage: '[$INSTANCEOF, Class, spec?]',
  role: 'check',
  parameters: ['class', 'spec'],
  takes: 'instance',
}
