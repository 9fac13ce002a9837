import { compileFrom } from '../../core/arguments.js'
import { chain } from '../../core/chain.js'
import { isCommand, toJSON } from '../../core/compile.js'
import type { Command, Site, Step } from '../../core/protocol.js'
import { enter } from '../../core/scope.js'
import { isString } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { inTurn } from '../../describe/code/checks.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { alters, inSequence, type Exported, type Exporter } from '../../describe/exporter.js'
import { partsFrom, type Part } from '../../describe/part.js'

const isText = (spec: unknown): boolean => isString(spec) && !isCommand(spec)

/** In text with paths, `.` is the result of the step before. Setting that in place is several times as quick as a copy of the scope. */
const withDot =
  (site: Site, step: Step): Step =>
  (value, scope) => {
    // A validator's path may run another field in this scope.
    if (site.op === 'validate') return step(value, { ...scope, dot: enter(value, scope) })
    const { dot } = scope
    scope.dot = enter(value, scope)
    const output = step(value, scope)
    scope.dot = dot
    return output
  }

/**
 * `[$PIPE, ...steps]`: hands each step's result to the next, and stops at the first issue.
 *
 * @example validate(' Ada ', [$PIPE, $TRIM, $LOWER]) // => 'ada'
 */
export const $PIPE: Command<'$PIPE'> = {
  name: '$PIPE',
  toJSON,
  list: (site, list) =>
    site.op !== 'select' &&
    list.length > 1 &&
    compileFrom({ ...site, piped: true }, list, 1).reduce((first, second, index) =>
      chain(first, isText(list[index + 1]) ? withDot(site, second) : second),
    ),
}

/** A step that fills in for a missing value or null gives what the steps before it did not. */
const exportPipeStep = (exporter: Exporter, part: Part): Exported => {
  const exported = exporter.part(part)
  return exporter.io === 'output' && alters(exporter, part, exported) ? { ...exported, changes: true } : exported
}

const planWithDot = (plan: Plan): Plan => ({
  ...plan,
  checks: undefined,
  write: (value, task) => {
    const { place } = task
    const dot = { node: value, key: place.key, up: { ...place, dot: undefined } }
    return plan.write(value, { ...task, place: { ...place, dot } })
  },
})

const planPipe = ({ site, list, inner }: CodeRequest): Plan =>
  inner.reduce((first, second, index) => inTurn(site, first, isText(list[index + 1]) ? planWithDot(second) : second))

export const pipeDescription: BuiltIn = {
  command: $PIPE,
  usage: '[$PIPE, ...steps]',
  role: 'pipe',
  parameters: ['spec'],
  exportList: (exporter, part) =>
    partsFrom(part, 1)
      .map((step) => exportPipeStep(exporter, step))
      .reduce((first, second) => inSequence(exporter, part, first, second)),
  code: { list: planPipe },
}
