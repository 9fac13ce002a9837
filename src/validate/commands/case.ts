import { $ANY } from '../../checks/commands/any.js'
import { hasArguments } from '../../core/arguments.js'
import { compile } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { read } from '../../core/values/access.js'
import { isMap, isObject, isString } from '../../core/values/guards.js'
import { listExcerpt } from '../../data/values/list-excerpt.js'
import { withTagField } from '../branches.js'

/**
 * `[$CASE, field, {tag: spec}]`: a tagged union. The field's value picks the spec, in constant time.
 *
 * @example validate({ kind: 'dot', x: 1 }, ['`$CASE`', 'kind', { dot: { x: '`$NUMBER`' }, text: { s: '`$STRING`' } }]) // => { kind: 'dot', x: 1 }
 */
export const $CASE: Command<'$CASE'> = {
  name: '$CASE',
  list: (site, list) => {
    const [, field, branches] = list
    if (site.op !== 'validate' || !hasArguments(list, 2) || !isString(field) || !isMap(branches)) return
    const mayInherit = field in {}
    const tags = Object.keys(branches)
    const inner = { ...site, table: [$ANY, ...site.table] }
    const steps = new Map(
      tags.map((tag) => [tag, compile(inner, withTagField(branches[tag], field, '`$ANY`'), 2, tag)]),
    )
    const facts = { code: '$EXACT', expected: `one of ${listExcerpt(tags)}`, argument: tags }

    return (value, scope) => {
      if (!isMap(value ?? {})) return report(value, scope, { expected: 'map' })
      const tag = read(value, field, mayInherit)
      const step = tag != null && !isObject(tag) && steps.get(String(tag))
      if (step) return step(value, scope)
      report(tag, { ...enter(value, scope), key: field }, facts)
      return value
    }
  },
}
