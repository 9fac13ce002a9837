import { failSpec } from '../../core/errors.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { ruleCommand } from '../rule.js'

/**
 * `[$ASYNC, function, spec?]`: as `$TEST`, but the rule returns a promise and gets a `signal`. It needs `validatorAsync`.
 *
 * @example await validatorAsync([$ASYNC, async (name) => name !== 'root'])('ada') // => { value: 'ada' }
 */
export const $ASYNC = ruleCommand(
  '$ASYNC',
  (rule, site) => site.defer?.(rule) ?? failSpec(site, 'Use $ASYNC in validatorAsync, outside $CATCH and $NOF,'),
)

export const asyncDescription: BuiltIn = {
  command: $ASYNC,
  usage: '[$ASYNC, function, spec?]',
  role: 'check',
  parameters: ['callback', 'spec'],
}
