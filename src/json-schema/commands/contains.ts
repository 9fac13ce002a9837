import { hasArguments } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import type { JsonSchema } from '../../core/description.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { passes } from '../../core/trial.js'
import { isList } from '../../core/values/guards.js'
import type { Bounds } from '../../data/values/bounds.js'
import type { BuiltIn } from '../../describe/built-in.js'
import type { Exporter } from '../../describe/exporter.js'
import { partAt, type Part } from '../../describe/part.js'
import { defined } from '../../describe/schema.js'
import { countRange, describeBounds } from '../../checks/bounds.js'

/**
 * `[$CONTAINS, n or {min, max}, spec]`: a list in which that many items pass `spec`.
 *
 * @example validate(['a', 1], [$CONTAINS, { min: 1 }, $NUMBER]) // => ['a', 1]
 */
export const $CONTAINS = commandFor('validate', '$CONTAINS', {
  list: (site, list) => {
    const range = hasArguments(list, 2) && countRange(list[1])
    if (!range) return
    const step = site.compile({ ...site, defer: undefined, mayEnd: true }, list[2], 2)
    const facts = {
      code: '$SOME',
      expected: `a list with ${describeBounds(list[1] as Bounds)} matching items`,
      argument: list[1],
    }
    return (value, up) => {
      if (!isList(value)) return report(value, up, { expected: 'list' })
      const scope = enter(value, up)
      const count = value.filter((item, index) => ((scope.key = index), passes(step, item, scope))).length
      return count >= range[0] && count <= range[1] ? value : report(value, up, facts)
    }
  },
})

const exportContains = (exporter: Exporter, part: Part): JsonSchema => {
  const [min, max] = countRange(partAt(part, 1).spec) as number[]
  const exportItem = (): JsonSchema => exporter.side('input').part(partAt(part, 2)).schema
  // An upper bound on a schema that is too wide would refuse too much.
  const [item, isBounded] = max < Infinity ? exporter.exactly(exportItem) : [exportItem(), false]
  const counts = defined({ minContains: min === 1 ? undefined : min, maxContains: isBounded ? max : undefined })
  if (exporter.target !== 'draft-07' || !Object.keys(counts).length) return { type: 'array', contains: item, ...counts }
  exporter.giveUp(part, 'a count of $CONTAINS before draft 2020-12')
  return { type: 'array', ...(min && { contains: item }) }
}

export const containsDescription: BuiltIn = {
  command: $CONTAINS,
  usage: '[$CONTAINS, n or {min, max}, spec]',
  role: 'other',
  reports: ['$SOME'],
  parameters: ['value', 'spec'],
  exportList: (exporter, part) => ({ schema: exportContains(exporter, part) }),
}
