import { toJSON } from '../../core/compile.js'
import type { Command } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { enter } from '../../core/scope.js'
import { isList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { ifContainer, placeInside } from '../../describe/code/containers.js'
import type { Plan } from '../../describe/code/plan.js'
import { usually } from '../../describe/code/steps.js'
import { exportItems } from '../../describe/exporter.js'
import { partAt } from '../../describe/part.js'

/**
 * `[$CHILD, spec]`: a list whose items all pass `spec`. As a key, `spec` is for the keys that the map does not name.
 *
 * @example validate({ a: [1, 2] }, keyed($CHILD, [$CHILD, $NUMBER])) // => { a: [1, 2] }
 */
export const $CHILD: Command<'$CHILD'> = {
  name: '$CHILD',
  toJSON,
  key: (site, spec, inner) => {
    site.rest = site.compile({ ...site, mayEnd: true }, spec, '`$CHILD`')
    return site.op === 'validate' && inner
  },
  list: (site, list) => {
    const step = site.compile({ ...site, mayEnd: true }, list[1], 1)
    return (
      site.op === 'validate' &&
      list.length === 2 &&
      ((value, up) => {
        const items = (value ?? []) as unknown[]
        const rows = site.rowsOf?.(items)
        if (!rows && !isList(items)) return report(value, up, { expected: 'list' })
        const scope = enter(items, up)
        const out = []
        for (let index = 0; index < (rows ?? items).length && !scope.issues.settled; index++) {
          scope.key = rows ? +rows[index] : index
          out.push(step(items[scope.key], scope))
        }
        return out
      })
    )
  },
}

const planItems = (item: Plan): Plan => ({
  pure: item.pure,
  defined: true,
  onNull: 'filled',
  write: (value, task) =>
    ifContainer(value, task, true, (node) => {
      const { writer, verdictOnly } = task
      const place = placeInside(node, task, item.pure)
      const output = verdictOnly ? node : writer.let(writer.compact ? '[]' : `new Array(${node}.length)`)
      const key = writer.name()
      writer.block(`for(let ${key}=0;${key}<${node}.length;${key}++)`, () => {
        const input = writer.let(`${node}[${key}]`)
        const result = item.write(input, { ...task, place: { ...place, key } })
        if (!verdictOnly) writer.add(`${output}[${key}]=${result};`)
      })
      return output
    }),
})

/** Under `$COERCE`, the ordinary step takes rows that are numbered. */
const planRows = (item: Plan, linked: Plan): Plan => ({
  ...usually(planItems(item), linked, (value) => `!Array.isArray(${value})||${value}.includes(undefined)`),
  dropsBlank: false,
})

export const childDescription: BuiltIn = {
  command: $CHILD,
  usage: '[$CHILD, spec]',
  role: 'items',
  parameters: ['spec'],
  takes: 'list',
  coerces: 'rows',
  exportList: (exporter, part) => exportItems(exporter, [], partAt(part, 1)),
  code: {
    list: ({ site, inner: [item], linked }) => (site.coerce ? planRows(item, linked) : planItems(item)),
    rest: ({ inner }) => inner[0],
  },
}
