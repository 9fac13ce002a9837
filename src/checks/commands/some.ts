import type { Scope } from '../../core/protocol.js'
import { isList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentCheck } from '../check.js'
import { compileQuery } from '../query.js'

/**
 * `{$SOME: query}`: a list in which at least one item matches.
 *
 * @example select([[1, 5], [1]], keyed($SOME, keyed($GT, 2))) // => [[1, 5]]
 */
export const $SOME = argumentCheck(
  '$SOME',
  () => 'a list with a match',
  (site, query) => {
    const term = compileQuery(site, query, '`$SOME`')
    return (node, up) => isList(node) && node.findIndex((item) => term(item, { node, up } as Scope)) >= 0
  },
)

export const someDescription: BuiltIn = {
  command: $SOME,
  usage: '{$SOME: query}',
  role: 'check',
  parameters: ['query', 'spec'],
  exportArgument: (exporter, query) => ({ type: 'array', contains: exporter.query(query) }),
}
