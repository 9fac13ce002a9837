import { createDraft } from '../../core/draft.js'
import type { Issue, Issues } from '../../core/protocol.js'
import { adopt, trial } from '../../core/trial.js'
import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { wrapper, type Wrap } from '../wrapper.js'

export const wrapMessage: Wrap = (step, _site, message) => {
  if (!isString(message)) return
  const reword = (issues: Issue[]): Issues =>
    issues.map((issue) => (issue.code === 'limit' ? issue : { ...issue, message, custom: true }))
  return (value, scope) => {
    const { output, issues } = trial(step, value, scope, createDraft)
    if (issues.length) Object.assign(issues, reword(issues))
    issues.deferred &&= issues.deferred.map((rule) => (signal) => rule(signal).then(reword))
    return adopt({ output, issues }, scope)
  }
}

/**
 * `[$MESSAGE, text, spec]`: the message for every issue of `spec`. `localize` leaves it.
 *
 * @example validator(['`$MESSAGE`', 'Enter a name', '`$STRING`'], [$MESSAGE, $STRING])('').issues[0].message // => 'Enter a name'
 */
export const $MESSAGE = wrapper('$MESSAGE', 1, wrapMessage, {})

export const messageDescription: BuiltIn = {
  command: $MESSAGE,
  usage: '[$MESSAGE, text, spec]',
  wrapName: 'wrapMessage',
  role: 'context',
  parameters: ['value', 'spec'],
  isTransparent: true,
}
