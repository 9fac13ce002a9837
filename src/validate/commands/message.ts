import { createDraft, type MaybeDraft } from '../../core/draft.js'
import type { Issue } from '../../core/protocol.js'
import { pathOf, positionOf } from '../../core/scope.js'
import { adopt, trial } from '../../core/trial.js'
import { read, readKeys } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isPlain, isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { isInStep } from '../../describe/code/place.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { fillTemplate, wordByKey } from '../messages/template.js'
import { KEYED, withMessage } from '../messages/wording.js'
import { wrapper, type Wrap } from '../wrapper.js'

interface Template {
  text: string
  key?: string
}

const isTemplate = (message: unknown): message is Template =>
  isPlain(message) &&
  isString(message.text) &&
  Object.entries(message).every(([name, part]) => name === 'text' || (name === 'key' && isString(part ?? '')))

/** `valueOf` finds the value of an issue that is worded already. Any other stays a draft, and knows its own. */
const withTemplate = (issue: MaybeDraft, { text, key }: Template, valueOf: (issue: Issue) => unknown): MaybeDraft => {
  const value = issue.source ? issue.source[0] : valueOf(issue)
  const shown = (): string => (value === undefined ? '' : excerpt(value))
  const keyed = key === undefined ? {} : { messageKey: key, [KEYED]: { value: shown(), wordWith: wordByKey } }
  if (!issue.source) return { ...withMessage(issue, fillTemplate(text, issue, shown())), ...keyed }
  const [, at, facts] = issue.source
  const message = (): string => fillTemplate(text, { path: pathOf(at), argument: facts.argument }, shown())
  const draft: Partial<MaybeDraft> = {
    code: issue.code,
    custom: true,
    ...keyed,
    source: [value, at, { ...facts, message }],
  }
  return draft as MaybeDraft
}

const wrapMessage: Wrap = (step, _site, message) => {
  if (!isString(message) && !isTemplate(message)) return
  return (value, scope) => {
    const { output, issues } = trial(step, value, scope, createDraft)
    if (!issues.length && !issues.deferred) return adopt({ output, issues }, scope)
    const { depth } = positionOf(scope)
    const valueOf = ({ path }: Issue): unknown => readKeys(output, path.slice(depth))
    const reword = (issue: Issue): Issue => {
      if (issue.code === 'limit') return issue
      return isString(message) ? withMessage(issue, message) : withTemplate(issue, message, valueOf)
    }
    Object.assign(issues, issues.map(reword))
    issues.deferred &&= issues.deferred.map((rule) =>
      Object.assign(async (signal: AbortSignal) => (await rule(signal)).map(reword), { at: rule.at }),
    )
    return adopt({ output, issues }, scope)
  }
}

/**
 * `[$MESSAGE, text or {text, key}, spec]`: the message for every issue of `spec`. In the map, `text` may hold `{value}`, `{path}` and `{argument}`, and a catalog that has `key` words it instead.
 *
 * @example validator([$MESSAGE, { text: '{value} is under {argument}' }, [$GTE, 18]])(9).issues[0].message // => '9 is under 18'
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
    const key = read(list[1], 'key')
    if (isString(key)) writer.codes.add(key)
    if (!isString(list[1]) || isInStep(place) || (holdsReference && !inner.pure)) return linked.write(value, task)
    const count = writer.let('issues.length')
    const result = inner.write(value, task)
    writer.add(`if(issues.length>${count})${writer.helper('rewordFrom')}(issues,${count},${writer.literal(list[1])});`)
    return result
  },
})

export const messageDescription: BuiltIn = {
  command: $MESSAGE,
  usage: '[$MESSAGE, text or {text, key}, spec]',
  role: 'context',
  parameters: ['value', 'spec'],
  isTransparent: true,
  code: { list: planMessage },
}
