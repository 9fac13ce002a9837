import { compileFrom } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import { createDraft } from '../../core/draft.js'
import type { Command } from '../../core/protocol.js'
import { adopt, trial } from '../../core/trial.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { withConversions } from '../converted.js'
import { exportIntersection, planIntersection } from '../intersection.js'
import { onePerPath } from '../once.js'

/**
 * `[$ALL, ...specs]`: every spec accepts the value, which stays as it is, but for the conversions of a `$COERCE`.
 *
 * @example validate(4, [$ALL, $INTEGER, keyed($GT, 0)]) // => 4
 */
export const $ALL: Command<'$ALL'> = {
  name: '$ALL',
  toJSON,
  list: (site, list) => {
    if (site.op !== 'validate' || list.length < 2) return
    const steps = compileFrom(site, list, 1)
    return (value, scope) => {
      const seen = new Set()
      for (let index = 0; index < steps.length && !scope.issues.settled; index++) {
        const { output, issues } = trial(steps[index], value, scope, createDraft)
        adopt({ output: value, issues: issues.length ? onePerPath(issues, scope, seen) : issues }, scope)
        if (site.coerce && !issues.length) value = withConversions(value, output)
      }
      return value
    }
  },
}

export const allDescription: BuiltIn = {
  command: $ALL,
  usage: '[$ALL, ...specs]',
  role: 'intersection',
  parameters: ['spec'],
  code: { list: planIntersection },
  exportList: exportIntersection,
}
