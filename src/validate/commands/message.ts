import { createDraft } from '../../core/draft.js'
import type { Issue, Issues } from '../../core/protocol.js'
import { adopt, trial } from '../../core/trial.js'
import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { isInStep } from '../../describe/code/place.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { wrapper, type Wrap } from '../wrapper.js'

const wrapMessage: Wrap = (step, _site, message) => {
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

/** Outside any trial the issues are worded already, and can be reworded where they are. */
const planMessage = ({ list, inner: [inner], linked, holdsReference }: CodeRequest): Plan => ({
  ...inner,
  checks: undefined,
  fields: undefined,
  write: (value, task) => {
    const { writer, place, bail } = task
    if (bail) return inner.write(value, task)
    if (isInStep(place) || (holdsReference && !inner.pure)) return linked.write(value, task)
    const count = writer.let('issues.length')
    const result = inner.write(value, task)
    writer.add(`if(issues.length>${count})${writer.helper('rewordFrom')}(issues,${count},${writer.literal(list[1])});`)
    return result
  },
})

export const messageDescription: BuiltIn = {
  command: $MESSAGE,
  usage: '[$MESSAGE, text, spec]',
  role: 'context',
  parameters: ['value', 'spec'],
  isTransparent: true,
  code: { list: planMessage },
}
