import { createDraft } from '../../core/draft.js'
import type { Scope, Site, Step } from '../../core/protocol.js'
import { missingValue, report } from '../../core/report.js'
import { adopt, trial } from '../../core/trial.js'
import { isBlank } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { isBlankSource, usuallyInner } from '../../describe/code/plan.js'
import { tryBlank } from '../presence.js'
import { wrapper, type Wrap } from '../wrapper.js'

const refuseBlank = (step: Step, site: Site, blank: unknown, scope: Scope): unknown =>
  tryBlank(step, site, blank, scope, (tried) =>
    tried.issues.length ? adopt(tried, scope) : report(undefined, scope, missingValue),
  )

export const wrapRequired: Wrap = (step, site) => (value, scope) => {
  if (isBlank(value)) return refuseBlank(step, site, value, scope)
  if (value != null) return step(value, scope)
  const result = value === null && trial(step, value, scope, createDraft)
  if (result && result.output === null) return adopt(result, scope)
  return report(value, scope, missingValue)
}

/**
 * `[$REQUIRED, spec]`: the value must be there, though `spec` would fill it in. Null passes only if `spec` keeps it.
 *
 * @example validator(['`$REQUIRED`', { a: 1 }], [$REQUIRED])(undefined).issues[0].code // => 'required'
 */
export const $REQUIRED = wrapper('$REQUIRED', 0, wrapRequired)

export const requiredDescription: BuiltIn = {
  command: $REQUIRED,
  usage: '[$REQUIRED, spec]',
  wrapName: 'wrapRequired',
  role: 'wrapper',
  parameters: ['spec'],
  isTransparent: true,
  code: {
    list: (site, list, planOf) =>
      usuallyInner(
        planOf(site, list[1], 1),
        planOf.closure(site),
        (value) => `${value}==null||${isBlankSource(value)}`,
      ),
  },
}
