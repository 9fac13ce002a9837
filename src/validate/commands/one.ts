import { choosing, compileFrom } from '../../core/arguments.js'
import { isAnyCommand, toJSON } from '../../core/compile.js'
import { createDraft, depthOfIssue } from '../../core/draft.js'
import type { Command, Facts, Issue, Nestable, Scope, Site } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { positionOf } from '../../core/scope.js'
import { adopt, trial, type Attempt } from '../../core/trial.js'
import { isList, isPlain } from '../../core/values/guards.js'
import { listExcerpt } from '../../data/values/list-excerpt.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { closurePlan, type Plan, type PlanOf } from '../../describe/code/plan.js'
import { anyOfExported } from '../../describe/exporter.js'
import { partsFrom } from '../../describe/part.js'
import { nestedIn } from '../../describe/spelling.js'

const MISMATCHES = ['type', 'required', '$EXACT', '$ONE']

const isTooDeep = ({ code }: Issue): boolean => code === 'depth'

const isNested = (issue: Issue, depth: number): boolean => depthOfIssue(issue) > depth

/** The one alternative that has the value's type and matches its `$EXACT` fields, if just one does. */
const closest = (failures: Attempt[], depth: number): Attempt | undefined => {
  const rulesOut = (issue: Issue): boolean =>
    isNested(issue, depth)
      ? issue.code === '$EXACT' && depthOfIssue(issue) === depth + 1
      : MISMATCHES.includes(issue.code)
  const typed = failures.filter(({ issues }) => !issues.some(rulesOut))
  // A plain check cannot tell a wrong type from a wrong value, so an alternative that got inside comes first.
  const entered = typed.filter(({ issues }) => issues.some((issue) => isNested(issue, depth) || issue.code === 'keys'))
  const candidates = entered.length ? entered : typed
  return candidates.length === 1 ? candidates[0] : undefined
}

/** A spec as its backtick form would show in a message. */
const asText = (spec: unknown): unknown => {
  const part = isAnyCommand(spec) || nestedIn(spec) ? ((spec as Nestable).toJSON?.() ?? spec) : spec
  if (isList(part)) return part.map(asText)
  return isPlain(part) && !('~standard' in part)
    ? Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, asText(inner)]))
    : part
}

const noAlternative = (specs: unknown[]): Facts => ({
  code: '$ONE',
  expected: `one of ${listExcerpt(specs.map(asText))}`.replace(/`\$(\w+)`/g, (_whole, name) => name.toLowerCase()),
})

/**
 * `[$ONE, ...specs]`: the output of the first alternative that accepts the value.
 *
 * @example validate(null, ['`$ONE`', '`$STRING`', '`$NULL`']) // => null
 */
export const $ONE: Command<'$ONE'> = {
  name: '$ONE',
  toJSON,
  list: (site, list) => {
    if (site.op !== 'validate' || list.length < 2) return
    const steps = compileFrom(
      choosing(
        site,
        list.slice(1).map((_spec, index) => [index + 1]),
      ),
      list,
      1,
    )
    let facts: Facts | undefined

    const conclude = (value: unknown, scope: Scope, tried: Attempt[]): unknown => {
      const chosen =
        value == null ? tried.find(({ issues }) => !issues.length) : closest(tried, positionOf(scope).depth)
      return chosen ? adopt(chosen, scope) : report(value, scope, (facts ??= noAlternative(list.slice(1))))
    }

    return (value, scope) => {
      const tried: Attempt[] = []
      for (let index = 0; index < steps.length; index++) {
        const result = trial(steps[index], value, scope, createDraft)
        if (result.issues.length) {
          if (result.issues.some(isTooDeep)) return value
        } else if (value === undefined) return
        // A default would fill in for null, but a later alternative may take it as it is.
        else if (value !== null || result.output === null) return adopt(result, scope)
        tried.push(result)
      }
      return conclude(value, scope, tried)
    }
  },
}

/** Tries pure alternatives in turn. If all fail, the closure tries them again to choose the issues. */
const planOne = (site: Site, list: unknown[], planOf: PlanOf): Plan | false => {
  const plans = list.slice(1).map((spec, index) => planOf({ ...site, choices: [] }, spec, index + 1))
  return (
    plans.every(({ pure }) => pure) && {
      pure: true,
      write: (value, task) => {
        const { writer } = task
        const result = writer.let()
        const filled = writer.let()
        const done = writer.name()
        writer.block(`${done}:`, () => {
          for (const plan of plans) {
            const next = writer.name()
            writer.block(`${next}:`, () => {
              const output = plan.write(value, { ...task, bail: `break ${next};` })
              // A default would fill in for null, but a later alternative may take it as it is.
              writer.add(
                `if(${value}!==null||${output}===null){if(${value}!==undefined)${result}=${output};break ${done};}`,
              )
              writer.add(`${filled}??=[${output}];`)
            })
          }
          writer.add(`if(${filled})${result}=${filled}[0];`)
          writer.block('else', () => writer.add(task.bail ?? `${result}=${closurePlan(site).write(value, task)};`))
        })
        return result
      },
    }
  )
}

export const oneDescription: BuiltIn = {
  command: $ONE,
  usage: '[$ONE, ...specs]',
  role: 'union',
  parameters: ['spec'],
  exportList: (exporter, part) => anyOfExported(partsFrom(part, 1).map((each) => exporter.part(each))),
  code: { list: planOne },
}
