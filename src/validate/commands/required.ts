import { createDraft } from '../../core/draft.js'
import type { Scope, Site, Step } from '../../core/protocol.js'
import { missingValue, report } from '../../core/report.js'
import { adopt, trial } from '../../core/trial.js'
import { isBlank } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { isBlankSource } from '../../describe/code/blank.js'
import { factsSource } from '../../describe/code/checks.js'
import { faultSource } from '../../describe/code/containers.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { usually } from '../../describe/code/steps.js'
import { tryBlank } from '../presence.js'
import { wrapper, type Wrap } from '../wrapper.js'

const refuseBlank = (step: Step, site: Site, blank: unknown, scope: Scope): unknown =>
  tryBlank(step, site, blank, scope, (tried) =>
    tried.issues.length ? adopt(tried, scope) : report(undefined, scope, missingValue),
  )

const wrapRequired: Wrap = (step, site) => (value, scope) => {
  if (isBlank(value)) return refuseBlank(step, site, value, scope)
  if (value != null) return step(value, scope)
  const result = value === null && trial(step, value, scope, createDraft)
  if (result && result.output === null) return adopt(result, scope)
  return report(value, scope, missingValue)
}

/**
 * `[$REQUIRED, spec]`: the value must be there, though `spec` would fill it in. Null passes only if `spec` keeps it.
 *
 * @example validator([$REQUIRED, { a: 1 }])(undefined).issues[0].code // => 'required'
 */
export const $REQUIRED = wrapper('$REQUIRED', 0, wrapRequired)

const planRequired = ({ inner: [inner], linked }: CodeRequest): Plan => {
  if (!inner.onNull || !inner.pure || inner.dropsBlank)
    return usually(inner, linked, (value) => `${value}==null||${isBlankSource(value)}`)
  return {
    pure: true,
    defined: inner.defined,
    onNull: 'kept',
    write: (value, task) => {
      const { writer } = task
      const result = writer.let(value)
      const isMissing = inner.onNull === 'kept' ? '===undefined' : '==null'
      writer.add(`if(${value}${isMissing})${faultSource(value, task, () => factsSource(writer, missingValue))}`)
      writer.block('else', () => writer.add(`${result}=${inner.write(value, task)};`))
      return result
    },
  }
}

export const requiredDescription: BuiltIn = {
  command: $REQUIRED,
  usage: '[$REQUIRED, spec]',
  role: 'wrapper',
  parameters: ['spec'],
  isTransparent: true,
  code: { list: planRequired },
}
