import type { BuiltIn } from '../../describe/built-in.js'
import { allPlansGive } from '../../describe/code/terms.js'
import { either } from '../../describe/combine.js'
import { exportNegation } from '../../describe/exporter.js'
import { partsFrom } from '../../describe/part.js'
import { argumentCheck } from '../check.js'
import { compileTerms } from '../terms.js'

/**
 * `{$NOR: [queries]}`: none of the queries matches.
 *
 * @example select([1, 2, 3], keyed($NOR, [1, 3])) // => [2]
 */
export const $NOR = argumentCheck(
  '$NOR',
  () => 'no match',
  (site, queries) => {
    const terms = compileTerms(site, queries, '`$NOR`')
    return terms && ((value, scope) => !terms.some((term) => term(value, scope)))
  },
)

export const norDescription: BuiltIn = {
  command: $NOR,
  usage: '{$NOR: [queries]}',
  role: 'check',
  parameters: ['queries', 'spec'],
  exportArgument: (exporter, queries) =>
    exportNegation(exporter, () => either(partsFrom(queries, 0).map(exporter.query))),
  code: { test: ({ inner }) => allPlansGive(false, inner) },
}
