import { compileFrom, hasArguments } from '../arguments.js'
import { chain } from '../chain.js'
import { isCommand } from '../compile.js'
import { defineCommand } from '../define-command.js'
import type { Step } from '../protocol.js'
import { enter } from '../scope.js'
import { isString } from '../values/guards.js'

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
export const $PIPE = defineCommand('$PIPE', {
  operations: ['transform', 'validate'],
  usage: '[$PIPE, ...steps]',
  list: (site, list) =>
    hasArguments(list, 1, Infinity) &&
    compileFrom(site, list, 1).reduce((first, second, index) => {
      const spec = list[index + 1]
      return chain(first, isString(spec) && !isCommand(spec) ? withDot(second) : second)
    }),
})
