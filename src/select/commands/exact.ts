import { defineCommand } from '../../core/define-command.js'
import { excerpt } from '../../core/values/excerpt.js'
import { membershipTest } from '../equality.js'

const describe = (options: unknown[]): string =>
  `exactly equal to ${options.length > 1 ? 'one of ' : ''}${options
    .slice(0, 20)
    .map((option) => excerpt(option))
    .join(', ')}${options.length > 20 ? ', ...' : ''}`

/**
 * `[$EXACT, ...values]`: deeply and strictly equal to one of the values.
 *
 * @example validate('b', ['`$EXACT`', 'a', 'b']) // => 'b'
 */
export const $EXACT = defineCommand('$EXACT', {
  operations: ['validate', 'select'],
  usage: '[$EXACT, ...values]',
  list: (site, [, ...options]) => {
    const expected = describe(options)
    // At the root, struct's message speaks of a "value".
    const facts = { code: '$EXACT', expected: site.path.length ? expected : `value ${expected}`, argument: options }
    return options.length > 0 && site.check(membershipTest(site, options), () => facts)
  },
})
