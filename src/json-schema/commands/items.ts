import { hasArguments } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { isList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { exportItems } from '../../describe/exporter.js'
import { partAt, partsFrom } from '../../describe/part.js'

/**
 * `[$ITEMS, [specs], rest]`: a list of any length, whose first items pass their own specs and the others `rest`. It is `prefixItems`.
 *
 * @example validate(['a', 1, 2], [$ITEMS, [$TEXT], $NUMBER]) // => ['a', 1, 2]
 */
export const $ITEMS = commandFor('validate', '$ITEMS', {
  list: (site, list) => {
    if (!hasArguments(list, 2) || !isList(list[1])) return
    const first = list[1].map((spec, index) => site.compile({ ...site, mayEnd: true }, spec, 1, index))
    const rest = site.compile({ ...site, mayEnd: true }, list[2], 2)
    return (value, up) => {
      if (!isList(value)) return report(value, up, { expected: 'list' })
      const scope = enter(value, up)
      return [...value].map((item, index) => (first[(scope.key = index)] ?? rest)(item, scope))
    }
  },
})

export const itemsDescription: BuiltIn = {
  command: $ITEMS,
  usage: '[$ITEMS, [specs], rest]',
  role: 'other',
  parameters: ['specList', 'spec'],
  exportList: (exporter, part) => exportItems(exporter, partsFrom(partAt(part, 1), 0), partAt(part, 2)),
}
