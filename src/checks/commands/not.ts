import type { BuiltIn } from '../../describe/built-in.js'
import { negated } from '../../describe/code/terms.js'
import { exportNegation } from '../../describe/exporter.js'
import { argumentCheck } from '../check.js'
import { compileQuery } from '../query.js'

/**
 * `{$NOT: query}`: the query does not match.
 *
 * @example select([1, 2], keyed($NOT, 1)) // => [2]
 */
export const $NOT = argumentCheck(
  '$NOT',
  () => 'no match',
  (site, query) => {
    const term = compileQuery(site, query, '`$NOT`')
    return (value, scope) => !term(value, scope)
  },
)

export const notDescription: BuiltIn = {
  command: $NOT,
  usage: '{$NOT: query}',
  role: 'check',
  parameters: ['query', 'spec'],
  exportArgument: (exporter, query) => exportNegation(exporter, () => exporter.query(query)),
  code: { test: ({ inner }) => negated(inner[0]) },
}
