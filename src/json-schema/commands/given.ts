import { compileFrom, hasArguments } from '../../core/arguments.js'
import { compile } from '../../core/compile.js'
import { defineCommand } from '../../core/define-command.js'
import { accepts } from '../accepts.js'

/**
 * `[$GIVEN, spec, then, else]`: `then` if the value itself passes `spec`. It is JSON Schema's `if`.
 *
 * @example validate(5, ['`$GIVEN`', '`$NUMBER`', { '`$GT`': 0 }, '`$TEXT`'], { commands: [$GIVEN] }) // => 5
 */
export const $GIVEN = defineCommand('$GIVEN', {
  operations: ['validate'],
  usage: '[$GIVEN, spec, then, else]',
  list: (site, list) => {
    if (!hasArguments(list, 3)) return
    const condition = compile({ ...site, defer: undefined }, list[1], 1)
    const [whenTrue, whenFalse] = compileFrom(site, list, 2)
    return (value, scope) => (accepts(condition, value, scope) ? whenTrue : whenFalse)(value, scope)
  },
})
