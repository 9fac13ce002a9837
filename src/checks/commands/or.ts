import type { BuiltIn } from '../../describe/built-in.js'
import { allPlansGive, negated } from '../../describe/code/terms.js'
import { either } from '../../describe/combine.js'
import { partsFrom } from '../../describe/part.js'
import { argumentCheck } from '../check.js'
import { compileTerms } from '../terms.js'

/**
 * `{$OR: [queries]}`: at least one of the queries matches.
 *
 * @example select([1, 2, 3], keyed($OR, [1, 3])) // => [1, 3]
 */
export const $OR = argumentCheck(
  '$OR',
  () => 'a match',
  (site, queries) => {
    const terms = compileTerms(site, queries, '`$OR`')
    return terms && ((value, scope) => terms.some((term) => term(value, scope)))
  },
)

export const orDescription: BuiltIn = {
  command: $OR,
  usage: '{$OR: [queries]}',
  role: 'check',
  parameters: ['queries', 'spec'],
  exportArgument: (exporter, queries) => either(partsFrom(queries, 0).map(exporter.query)),
  code: { test: ({ inner }) => negated(allPlansGive(false, inner)) },
}
