import { compileFrom } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import type { BuiltIn } from '../../describe/built-in.js'

/**
 * `[$ALT, ...specs]`: the first result that is neither missing nor null.
 *
 * @example transform({ a: null, b: 0 }, ['`$ALT`', '`a`', '`b`', 5]) // => 0
 */
export const $ALT = commandFor('transform', '$ALT', {
  list: (site, list) =>
    list.length > 1 &&
    compileFrom(site, list, 1).reduceRight(
      (next, step) => (value, scope) => step(value, scope) ?? next(value, scope),
      () => undefined,
    ),
})

export const altDescription: BuiltIn = {
  command: $ALT,
  usage: '[$ALT, ...specs]',
  role: 'other',
  parameters: ['spec'],
}
