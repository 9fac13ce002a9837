import { countRange, describeBounds } from '../../checks/bounds.js'
import { compileFrom } from '../../core/arguments.js'
import { toJSON } from '../../core/compile.js'
import type { JsonSchema } from '../../core/description.js'
import type { Command } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { firstDraft, trial } from '../../core/trial.js'
import type { Bounds } from '../../data/values/bounds.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { either } from '../../describe/combine.js'
import { exactly, type Exporter } from '../../describe/exporter.js'
import { partAt, partsFrom, type Part } from '../../describe/part.js'
import { withConversions } from '../converted.js'

/**
 * `[$NOF, n or {min, max}, ...specs]`: that many of the specs accept the value, which stays as it is.
 *
 * @example validate(1.5, ['`$NOF`', 1, '`$NUMBER`', '`$INTEGER`']) // => 1.5
 */
export const $NOF: Command<'$NOF'> = {
  name: '$NOF',
  toJSON,
  list: (site, list) => {
    const argument = list[1]
    const range = site.op === 'validate' && list.length > 2 && countRange(argument)
    if (!range) return
    const [min, max] = range
    // An answer that comes later would be too late to count.
    const steps = compileFrom({ ...site, defer: undefined, mayEnd: true }, list, 2)
    const facts = { code: '$NOF', expected: `a match for ${describeBounds(argument as Bounds)}`, argument }
    return (value, scope) => {
      let count = 0
      let output = value
      for (const step of steps) {
        const tried = trial(step, value, scope, firstDraft)
        if (!tried.issues.length && !count++ && site.coerce) output = withConversions(value, tried.output)
      }
      return count >= min && count <= max ? output : report(value, scope, facts)
    }
  },
}

const exportCount = (exporter: Exporter, part: Part): JsonSchema =>
  exactly(exporter, () => {
    const schemas = partsFrom(part, 2).map((each) => exporter.side('input').part(each).schema)
    const [min, max] = countRange(partAt(part, 1).spec) as number[]
    if (!max) return { not: either(schemas) }
    if (min === 1 && max === 1) return { oneOf: schemas }
    if (max < schemas.length || (min > 1 && min < schemas.length)) return exporter.giveUp(part, 'this count of $NOF')
    return min > schemas.length ? { not: {} } : min > 1 ? { allOf: schemas } : min ? either(schemas) : {}
  })

export const nofDescription: BuiltIn = {
  command: $NOF,
  usage: '[$NOF, n or {min, max}, ...specs]',
  role: 'other',
  parameters: ['value', 'spec'],
  exportList: (exporter, part) => ({ schema: exportCount(exporter, part) }),
}
