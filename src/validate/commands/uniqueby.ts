import { compileInner, hasArguments } from '../../core/arguments.js'
import { commandFor } from '../../core/command-for.js'
import { guardDepth } from '../../core/depth.js'
import { splitPath } from '../../core/path.js'
import { isFull, report } from '../../core/report.js'
import { cacheOf, enter } from '../../core/scope.js'
import { read, readKeys } from '../../core/values/access.js'
import { isList, isString } from '../../core/values/guards.js'
import { valueSet } from '../../data/values/value-set.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { reportUnder } from '../report-under.js'

/**
 * `[$UNIQUEBY, path, spec?]`: no two items of a list have equal values at the path. The issue is at that field of the later one. A missing value is no repeat.
 *
 * @example validator([$UNIQUEBY, 'id'])([{ id: 1 }, { id: 1 }]).issues[0].path // => [1, 'id']
 */
export const $UNIQUEBY = commandFor('validate', '$UNIQUEBY', {
  list: (site, list) => {
    const path = list[1]
    if (!hasArguments(list, 1, 2) || !isString(path) || path.includes('`')) return
    const keys = splitPath(path)
    const facts = { code: '$UNIQUEBY', expected: 'unique in its list', argument: path }
    const inner =
      compileInner(site, list, 2) ?? ((value) => site.rowsOf?.(value)?.map((row) => read(value, row)) ?? value)
    return (value, scope) => {
      const count = scope.issues.length
      const items = inner(value, scope)
      if (scope.issues.length > count || isFull(scope.issues)) return items
      if (!isList(items)) return report(items, scope, { expected: 'list' })
      // A form's rows keep their numbers in an issue.
      const rows = site.rowsOf?.(value)
      const seen = valueSet(cacheOf(valueSet, scope))
      guardDepth(site, () =>
        items.forEach((item, index) => {
          const field = readKeys(item, keys)
          if (field !== undefined && !seen.add(field))
            reportUnder(item, keys, { ...enter(items, scope), key: rows ? +rows[index] : index }, facts)
        }),
      )(items, scope)
      return items
    }
  },
})

export const uniquebyDescription: BuiltIn = {
  command: $UNIQUEBY,
  usage: '[$UNIQUEBY, path, spec?]',
  role: 'check',
  pathTo: 'itemField',
  parameters: ['value', 'spec'],
  takes: 'list',
  coerces: 'rows',
  readsInput: true,
  followsData: true,
}
