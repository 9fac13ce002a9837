import type { Scope } from '../../core/protocol.js'
import { isList } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { argumentCheck } from '../check.js'
import { compileQuery } from '../query.js'

/**
 * `{$EVERY: query}`: a list in which every item matches. An empty list passes.
 *
 * @example select([[3, 5], [1, 5]], keyed($EVERY, keyed($GT, 2))) // => [[3, 5]]
 */
export const $EVERY = argumentCheck(
  '$EVERY',
  () => 'a list of matches',
  (site, query) => {
    const term = compileQuery(site, query, '`$EVERY`')
    return (node, up) => isList(node) && node.findIndex((item) => !term(item, { node, up } as Scope)) < 0
  },
)

export const everyDescription: BuiltIn = {
  command: $EVERY,
  usage: '{$EVERY: query}',
  role: 'check',
  parameters: ['query', 'spec'],
  exportArgument: (exporter, query) => ({ type: 'array', items: exporter.query(query) }),
}
