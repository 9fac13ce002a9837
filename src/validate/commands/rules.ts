import { compileFrom } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import { createDraft, depthOfIssue } from '../../core/draft.js'
import type { Command, Issue, Scope } from '../../core/protocol.js'
import { positionOf } from '../../core/scope.js'
import { adopt, trial } from '../../core/trial.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { withConversions } from '../converted.js'
import { exportIntersection, planIntersection } from '../intersection.js'
import { allowSeveral } from '../once.js'

const hasWrongType = (issues: Issue[], scope: Scope): boolean =>
  issues.some((issue) => issue.code === 'type' && depthOfIssue(issue) === positionOf(scope).depth)

/**
 * `[$RULES, ...checks]`: reports every check that fails, as a password needs. The value stays as it is. One that is missing, or of the wrong type, gets one issue.
 *
 * @example validator([$RULES, [$LEN, { min: 8 }], [$LIKE, '\\d']])('abc').issues.map(({ code }) => code) // => ['$LEN', '$LIKE']
 */
export const $RULES: Command<'$RULES'> = {
  name: '$RULES',
  toJSON,
  list: (site, list) => {
    if (site.op !== 'validate' || list.length < 2) return
    const steps = compileFrom(site, list, 1)
    return (value, scope) => {
      for (let index = 0; index < steps.length && !scope.issues.settled; index++) {
        const { output, issues } = trial(steps[index], value, scope, createDraft)
        adopt({ output, issues }, scope)
        if (issues.length || issues.deferred) allowSeveral(scope)
        if (!issues.length && site.coerce) value = withConversions(value, output)
        if (issues.length && (value === undefined || hasWrongType(issues, scope))) break
      }
      return value
    }
  },
}

export const rulesDescription: BuiltIn = {
  command: $RULES,
  usage: '[$RULES, ...checks]',
  role: 'intersection',
  parameters: ['spec'],
  holdsChecks: true,
  code: { list: planIntersection },
  exportList: exportIntersection,
}
