import type { BuiltIn } from '../../describe/built-in.js'
import { allPlansGive } from '../../describe/code/terms.js'
import { both } from '../../describe/combine.js'
import { partsFrom } from '../../describe/part.js'
import { argumentCheck } from '../check.js'
import { compileTerms } from '../terms.js'

/**
 * `{$AND: [queries]}`: every query matches.
 *
 * @example select([5, 15, 25], keyed($AND, [keyed($GT, 10), keyed($LT, 20)])) // => [15]
 */
export const $AND = argumentCheck(
  '$AND',
  () => 'a match',
  (site, queries) => {
    const terms = compileTerms(site, queries, '`$AND`')
    return terms && ((value, scope) => terms.every((term) => term(value, scope)))
  },
)

export const andDescription: BuiltIn = {
  command: $AND,
  usage: '{$AND: [queries]}',
  role: 'check',
  parameters: ['queries', 'spec'],
  exportArgument: (exporter, queries) => partsFrom(queries, 0).map(exporter.query).reduce(both, {}),
  code: { test: ({ inner }) => allPlansGive(true, inner) },
}
