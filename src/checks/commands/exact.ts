import { toJSON } from '../../core/compile.js'
import type { Command, Facts } from '../../core/protocol.js'
import { isObject } from '../../core/values/guards.js'
import { clone } from '../../data/clone.js'
import { equal } from '../../data/values/equal.js'
import { listExcerpt } from '../../data/values/list-excerpt.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { optionsCondition } from '../../describe/code/conditions.js'
import { oneOfValues } from '../../describe/keywords.js'

/**
 * `[$EXACT, ...values]`: deeply and strictly equal to one of the values.
 *
 * @example validate('b', [$EXACT, 'a', 'b']) // => 'b'
 */
export const $EXACT: Command<'$EXACT'> = {
  name: '$EXACT',
  toJSON,
  list: (site, [, ...options]) => {
    const scalars = new Set(options)
    const objects = clone(options.filter(isObject))
    // At the root, struct's message speaks of a "value".
    const expected = (): string =>
      `${site.path.length ? '' : 'value '}exactly equal to ${options.length > 1 ? 'one of ' : ''}${listExcerpt(options)}`
    let facts: Facts | undefined
    return (
      options.length > 0 &&
      site.check(
        (value) => (isObject(value) ? objects.some((object) => equal(object, value)) : scalars.has(value)),
        () => (facts ??= { code: '$EXACT', expected: expected(), argument: options }),
      )
    )
  },
}

export const exactDescription: BuiltIn = {
  command: $EXACT,
  usage: '[$EXACT, ...values]',
  role: 'check',
  parameters: ['value'],
  isVariadic: true,
  coerces: 'arguments',
  argumentIs: 'allowed',
  jsonSchema: oneOfValues,
  condition: optionsCondition,
}
