import type { BuiltIn } from '../../describe/built-in.js'
import { isBlankSource, usuallyInner } from '../../describe/code/plan.js'
import { exportAnnotated } from '../../describe/exporter.js'
import { asJson } from '../../describe/keywords.js'
import { partAt } from '../../describe/part.js'
import { orWhenMissing } from '../presence.js'
import { supplier, wrapper, type Wrap } from '../wrapper.js'

export const wrapDefault: Wrap = (step, site, source) => {
  const supply = supplier(source)
  return orWhenMissing(step, site, (_value, scope) => step(supply(), scope))
}

/**
 * `[$DEFAULT, value or function, spec]`: fills in for a missing value, but not for null. The default must pass `spec` too.
 *
 * @example validate({}, { tags: ['`$DEFAULT`', ['new'], '`$LIST`'] }) // => { tags: ['new'] }
 */
export const $DEFAULT = wrapper('$DEFAULT', 1, wrapDefault)

export const defaultDescription: BuiltIn = {
  command: $DEFAULT,
  usage: '[$DEFAULT, value or function, spec]',
  wrapName: 'wrapDefault',
  role: 'wrapper',
  parameters: ['fallback', 'spec'],
  isTransparent: true,
  code: {
    list: (site, list, planOf) =>
      usuallyInner(
        planOf(site, list[2], 2),
        planOf.closure(site),
        (value) => `${value}===undefined||${isBlankSource(value)}`,
      ),
  },
  exportList: (exporter, part) =>
    exportAnnotated(exporter, part, exporter.io === 'input' ? { default: asJson(partAt(part, 1).spec) } : {}),
}
