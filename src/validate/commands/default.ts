import type { BuiltIn } from '../../describe/built-in.js'
import { isBlankSource, mayBeInBlankTrial } from '../../describe/code/blank.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { usually } from '../../describe/code/steps.js'
import { exportAnnotated } from '../../describe/exporter.js'
import { asJson } from '../../describe/keywords.js'
import { partAt } from '../../describe/part.js'
import { mayBlankOut } from '../presence-code.js'
import { orWhenMissing } from '../presence.js'
import { supplier, wrapper, type Wrap } from '../wrapper.js'

const wrapDefault: Wrap = (step, site, source) => {
  const supply = supplier(source)
  return orWhenMissing(step, site, (_value, scope) => step(supply(), scope))
}

/**
 * `[$DEFAULT, value or function, spec]`: fills in for a missing value, but not for null. The default must pass `spec` too.
 *
 * @example validate({}, { tags: [$DEFAULT, ['new'], $LIST] }) // => { tags: ['new'] }
 */
export const $DEFAULT = wrapper('$DEFAULT', 1, wrapDefault)

const planFallback = ({ site, list, inner: [inner], linked }: CodeRequest): Plan => {
  const isCertain = inner.dropsBlank === 'always' && inner.pure
  const isMissing = (value: string): string => `${value}===undefined||${isBlankSource(value)}`
  const general = usually(inner, linked, isMissing)
  if (typeof list[1] === 'function' || (mayBlankOut(site, inner) && !isCertain)) return general
  return {
    pure: inner.pure,
    defined: inner.defined,
    dropsBlank: (isCertain || list[1] === undefined) && 'maybe',
    write: (value, task) => {
      if (isCertain && mayBeInBlankTrial(task)) return general.write(value, task)
      const test = isCertain ? isMissing(value) : `${value}===undefined`
      return inner.write(task.writer.let(`${test}?${task.writer.literal(list[1])}:${value}`), task)
    },
  }
}

export const defaultDescription: BuiltIn = {
  command: $DEFAULT,
  usage: '[$DEFAULT, value or function, spec]',
  role: 'wrapper',
  parameters: ['fallback', 'spec'],
  isTransparent: true,
  code: { list: planFallback },
  exportList: (exporter, part) =>
    exportAnnotated(exporter, part, exporter.io === 'input' ? { default: asJson(partAt(part, 1).spec) } : {}),
}
