import { compileQuery } from '../../checks/query.js'
import { enter } from '../../core/scope.js'
import type { BuiltIn } from '../../describe/built-in.js'
import type { CodeRequest, Plan } from '../../describe/code/plan.js'
import { planOverList, writeEachItem } from '../list-code.js'
import { argumentListCommand } from '../lists.js'

/**
 * `[$FILTER, query, spec?]`: the items that match a query.
 *
 * @example transform([1, 5, 9], [$FILTER, keyed($GT, 2)]) // => [5, 9]
 */
export const $FILTER = argumentListCommand('$FILTER', (query, site) => {
  const matches = compileQuery(site, query, 1)
  return (items, up) => {
    const scope = enter(items, up)
    return items.filter((item) => matches(item, scope))
  }
})

const planFilter = ({ inner: [query], linked }: CodeRequest): Plan =>
  planOverList(linked, (items, { writer, place }) => {
    const output = writer.let('[]')
    writeEachItem(items, writer, (item) => {
      const matches = query.write(item, { writer, place: { node: items, up: place } })
      writer.add(`if(${matches})${output}.push(${item});`)
    })
    return output
  })

export const filterDescription: BuiltIn = {
  command: $FILTER,
  usage: '[$FILTER, query, spec?]',
  role: 'converter',
  parameters: ['query', 'spec'],
  takes: 'list',
  gives: 'list',
  code: { list: planFilter },
}
