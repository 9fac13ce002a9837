import { compileFrom } from '../../core/arguments.js'
import { chain } from '../../core/chain.js'
import { isCommand } from '../../core/compile.js'
import type { Command, Step } from '../../core/protocol.js'
import { enter } from '../../core/scope.js'
import { isString } from '../../core/values/guards.js'
import { remember } from '../remember.js'

/** In text with paths, `.` is the result of the step before. */
const withDot =
  (step: Step): Step =>
  (value, scope) =>
    step(value, { ...scope, dot: enter(value, scope) })

/**
 * `[$PIPE, ...steps]`: hands each step's result to the next, and stops at the first issue.
 *
 * @example validate(' Ada ', ['`$PIPE`', '`$TRIM`', '`$LOWER`']) // => 'ada'
 */
export const $PIPE: Command<'$PIPE'> = {
  name: '$PIPE',
  list: (site, list) =>
    site.op !== 'select' &&
    list.length > 1 &&
    compileFrom({ ...site, remember }, list, 1).reduce((first, second, index) => {
      const spec = list[index + 1]
      return chain(first, isString(spec) && !isCommand(spec) ? withDot(second) : second)
    }),
}
