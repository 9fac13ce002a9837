import { compileFrom } from '../../core/arguments.js'
import { adopt, attempt } from '../../core/attempt.js'
import { defineCommand } from '../../core/define-command.js'
import type { Issues } from '../../core/protocol.js'
import { onePerPath } from '../once.js'

/**
 * `[$ALL, ...specs]`: every spec accepts the value, which stays as it is.
 *
 * @example validate(4, ['`$ALL`', '`$INTEGER`', { '`$GT`': 0 }]) // => 4
 */
export const $ALL = defineCommand('$ALL', {
  operations: ['validate'],
  usage: '[$ALL, ...specs]',
  list: (site, list) => {
    const steps = compileFrom(site, list, 1)
    return (
      steps.length > 0 &&
      ((value, scope) => {
        let seen: Set<string> | undefined
        for (const step of steps) {
          const { issues } = attempt(step, value, scope)
          const unseen: Issues = issues.length ? onePerPath(issues, (seen ??= new Set())) : issues
          adopt({ output: value, issues: unseen }, scope)
        }
        return value
      })
    )
  },
})
