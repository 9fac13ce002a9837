import { defineCommand } from '../../core/define-command.js'
import { listExcerpt } from '../../data/values/list-excerpt.js'
import { membershipTest } from '../equality.js'

/**
 * `[$EXACT, ...values]`: deeply and strictly equal to one of the values.
 *
 * @example validate('b', ['`$EXACT`', 'a', 'b']) // => 'b'
 */
export const $EXACT = defineCommand('$EXACT', {
  operations: ['validate', 'select'],
  usage: '[$EXACT, ...values]',
  list: (site, [, ...options]) => {
    const expected = `exactly equal to ${options.length > 1 ? 'one of ' : ''}${listExcerpt(options)}`
    // At the root, struct's message speaks of a "value".
    const facts = { code: '$EXACT', expected: site.path.length ? expected : `value ${expected}`, argument: options }
    return options.length > 0 && site.check(membershipTest(site, options), () => facts)
  },
})
