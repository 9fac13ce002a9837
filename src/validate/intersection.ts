import type { CodeRequest, Plan } from '../describe/code/plan.js'
import { both } from '../describe/combine.js'
import type { Exported, Exporter } from '../describe/exporter.js'
import { partsFrom, type Part } from '../describe/part.js'

// What `$ALL` and `$RULES` have in common. They differ only in which issues they keep.

/** It takes the ordinary step to report issues. */
export const planIntersection = ({ site, inner, linked }: CodeRequest): Plan | false =>
  !site.coerce && {
    ...linked,
    onNull: 'kept',
    dropsBlank: inner.some(({ dropsBlank }) => dropsBlank) && 'maybe',
    write: (value, task) => {
      if (!linked.pure || !task.bail) return linked.write(value, task)
      for (const plan of inner) plan.write(value, { ...task, verdictOnly: true })
      return value
    },
  }

export const exportIntersection = (exporter: Exporter, part: Part): Exported => ({
  schema: partsFrom(part, 1)
    .map((each) => exporter.side('input').part(each).schema)
    .reduce(both),
})
