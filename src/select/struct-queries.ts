import { compileFrom } from '../core/arguments.js'
import { compile } from '../core/compile.js'
import type { Key, Scope, Site, Step, Table } from '../core/protocol.js'
import { isList, isMap } from '../core/values/guards.js'

const matchesAll = (site: Site, query: unknown, key: Key, isHolder: (value: unknown) => boolean): Step => {
  const term = compile(site, query, key)
  return (node, up) =>
    isHolder(node) && Object.values(node as object).every((child) => term(child, { node, up } as Scope))
}

/** struct runs a query as a validation, so its queries may hold `$ONE` and `$CHILD`. Only `select` has these. */
export const structQueryCommands: Table = [
  {
    name: '$ONE',
    list: (site, list) => {
      const terms = compileFrom(site, list, 1)
      return (value, scope) => terms.some((term) => term(value, scope))
    },
  },
  {
    name: '$CHILD',
    list: (site, list) => list.length === 2 && matchesAll(site, list[1], 1, isList),
    key: (site, query, inner) => !inner && matchesAll(site, query, '`$CHILD`', isMap),
  },
  { name: '$OPEN', key: (_site, _mode, inner) => inner || isMap },
]
