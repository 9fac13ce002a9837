import { compileFrom } from '../../core/arguments.js'
import { adopt, attempt, type Attempt } from '../../core/attempt.js'
import { defineCommand } from '../../core/define-command.js'
import { measure } from '../../core/depth.js'
import type { Issue } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { listExcerpt } from '../../data/values/list-excerpt.js'

const MISMATCHES = ['type', 'required', '$EXACT', '$ONE']

const isNested = (issue: Issue, depth: number): boolean => issue.path.length > depth

/** The one alternative that has the value's type and matches its `$EXACT` fields, if just one does. */
const closest = (failures: Attempt[], depth: number): Attempt | undefined => {
  const rulesOut = (issue: Issue): boolean =>
    isNested(issue, depth)
      ? issue.code === '$EXACT' && issue.path.length === depth + 1
      : MISMATCHES.includes(issue.code)
  const typed = failures.filter(({ issues }) => !issues.some(rulesOut))
  // A plain check cannot tell a wrong type from a wrong value, so an alternative that got inside comes first.
  const entered = typed.filter(({ issues }) => issues.some((issue) => isNested(issue, depth) || issue.code === 'keys'))
  const candidates = entered.length ? entered : typed
  return candidates.length === 1 ? candidates[0] : undefined
}

/**
 * `[$ONE, ...specs]`: the output of the first alternative that accepts the value.
 *
 * @example validate(null, ['`$ONE`', '`$STRING`', '`$NULL`']) // => null
 */
export const $ONE = defineCommand('$ONE', {
  operations: ['validate'],
  usage: '[$ONE, ...specs]',
  list: (site, list) => {
    if (list.length < 2) return
    const steps = compileFrom(site, list, 1)
    let expected: string | undefined

    return (value, scope) => {
      const failures: Attempt[] = []
      let filled: Attempt | undefined
      for (let index = 0; index < steps.length; index++) {
        const result = attempt(steps[index], value, scope)
        if (result.issues.length) {
          if (result.issues.some(({ code }) => code === 'depth')) return value
          failures.push(result)
        } else if (value === undefined) return
        // A default would fill in for null, but a later alternative may take it as it is.
        else if (value === null && result.output !== null) filled ??= result
        else return adopt(result, scope)
      }
      const chosen = filled ?? (value == null ? undefined : closest(failures, measure(scope).depth))
      if (chosen) return adopt(chosen, scope)
      expected ??= `one of ${listExcerpt(list.slice(1))}`.replace(/`\$(\w+)`/g, (_whole, name) => name.toLowerCase())
      return report(value, scope, { code: '$ONE', expected })
    }
  },
})
