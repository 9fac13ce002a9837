import { compileFrom, hasArguments } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import { compile } from '../../core/compile.js'
import { passes } from '../../core/trial.js'
import { remember } from '../../flow/remember.js'

/**
 * `[$GIVEN, spec, then, else]`: `then` if the value itself passes `spec`. It is JSON Schema's `if`.
 *
 * @example validate(5, ['`$GIVEN`', '`$NUMBER`', { '`$GT`': 0 }, '`$TEXT`'], { commands: [$GIVEN] }) // => 5
 */
export const $GIVEN = commandFor('validate', '$GIVEN', {
  list: (site, list) => {
    if (!hasArguments(list, 3)) return
    const condition = compile({ ...site, remember, defer: undefined }, list[1], 1)
    const [whenTrue, whenFalse] = compileFrom({ ...site, remember }, list, 2)
    return (value, scope) => (passes(condition, value, scope) ? whenTrue : whenFalse)(value, scope)
  },
})
