import { failSpec } from '../../core/errors.js'
import { report } from '../../core/report.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { Refusal } from '../../converters/convert.js'
import { lookupStep, runWithLookups } from '../replay.js'
import { ruleCommand } from '../rule.js'

/**
 * `[$AWAIT, function, spec?]`: the value becomes what `fn(value, {parent, root, path, signal})` resolves to. `refuse(…)` is an issue. It needs `validatorAsync`.
 *
 * @example await validatorAsync([$AWAIT, async (id) => ({ id, name: 'Ada' }), $INTEGER])(7) // => { value: { id: 7, name: 'Ada' } }
 */
export const $AWAIT = ruleCommand('$AWAIT', (ask, site) => {
  if (!site.defer) failSpec(site, 'Use $AWAIT in validatorAsync, outside $CATCH and $NOF,')
  site.onAwait?.(runWithLookups)
  return lookupStep(ask, site, (answer, value, scope) =>
    answer instanceof Refusal ? report(value, scope, { code: '$AWAIT', ...answer.facts }) : answer,
  )
})

export const awaitDescription: BuiltIn = {
  command: $AWAIT,
  usage: '[$AWAIT, function, spec?]',
  role: 'converter',
  parameters: ['callback', 'spec'],
}
