import { isCount } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentListCommand } from '../lists.js'

/**
 * `[$TAKE, n, spec?]`: the first `n` items.
 *
 * @example transform([1, 2, 3], [$TAKE, 2]) // => [1, 2]
 */
export const $TAKE = argumentListCommand('$TAKE', (count) => isCount(count) && ((items) => items.slice(0, count)))

export const takeDescription: BuiltIn = {
  command: $TAKE,
  usage: '[$TAKE, n, spec?]',
  role: 'converter',
  parameters: ['value', 'spec'],
  takes: 'list',
  gives: 'list',
}
