import { adopt, firstDraft, trial } from '../../core/trial.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { mayBeInBlankTrial } from '../../describe/code/blank.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { either } from '../../describe/combine.js'
import { exportInner } from '../../describe/exporter.js'
import { oneOfValues } from '../../describe/keywords.js'
import { partAt } from '../../describe/part.js'
import { supplier, wrapper, type Wrap } from '../wrapper.js'

const wrapCatch: Wrap = (step, _site, source) => {
  const supply = supplier(source)
  return (value, scope) => {
    const tried = trial(step, value, scope, firstDraft)
    return tried.issues.length ? supply() : adopt(tried, scope)
  }
}

/**
 * `[$CATCH, fallback, spec]`: replaces an invalid value with a literal, or with what a function returns.
 *
 * @example validate('x', [$CATCH, 1, $INTEGER]) // => 1
 */
export const $CATCH = wrapper(
  '$CATCH',
  1,
  wrapCatch,
  // An answer that comes later would be too late to catch.
  { defer: undefined, mayEnd: true },
)

const planCatch = ({ list, inner: [inner], linked }: CodeRequest): Plan | false =>
  inner.pure &&
  typeof list[1] !== 'function' && {
    ...linked,
    write: (value, task) => {
      if (inner.dropsBlank && mayBeInBlankTrial(task)) return linked.write(value, task)
      const { writer } = task
      const result = writer.let(writer.literal(list[1]))
      const label = writer.name()
      writer.block(`${label}:`, () =>
        writer.add(`${result}=${inner.write(value, { ...task, bail: `break ${label};` })};`),
      )
      return result
    },
  }

export const catchDescription: BuiltIn = {
  command: $CATCH,
  usage: '[$CATCH, fallback, spec]',
  role: 'wrapper',
  parameters: ['fallback', 'spec'],
  exportList: (exporter, part) => {
    if (exporter.io === 'input') return { schema: {}, changes: true }
    const { schema } = exportInner(exporter, part)
    return {
      schema: either([schema, oneOfValues([partAt(part, 1).spec]) ?? exporter.giveUp(part, 'this fallback')]),
      changes: true,
    }
  },
  code: { list: planCatch },
}
