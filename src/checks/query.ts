import { compile } from '../core/compile.js'
import { failSpec } from '../core/errors.js'
import type { Key, Operation, Scope, Site, Step } from '../core/protocol.js'
import { readField, type Node } from '../core/values/access.js'
import { isList, tagOf } from '../core/values/guards.js'

export const selectOperation: Operation = {
  op: 'select',

  value: (site, spec) =>
    spec === undefined
      ? failSpec(site, `Wrong use of ${spec}`)
      : // Of the objects that come here, only Dates have a number to compare.
        (value) => value === spec || (typeof spec === 'object' && tagOf(value) === tagOf(spec) && +value! === +spec!),

  node: (site, spec, keys) => {
    site.whole ||= isList(spec)
    const steps = keys.map((key) =>
      /^\$(eq|ne|[gl]te?|n?in|and|no[rt]|or|exists|regex|mod|size|all|elemMatch|type|where)$/.test(key)
        ? failSpec(site, `Use fromMongo for ${key}`)
        : compile(site, spec[key], key),
    )
    const ownOnly = keys.map((key) => key in {})
    // A map of operators alone says nothing about the type.
    return (
      (keys.length > 0 || !Object.keys(spec).length) &&
      ((node, up) =>
        tagOf(node) === tagOf(spec) &&
        keys.every((key, index) => steps[index](readField(node as Node, key, ownOnly[index]), { node, up } as Scope)) &&
        (!site.whole || Object.keys(node as Node).length === keys.length))
    )
  },

  check: (test, _facts, inner) => (inner ? (value, scope) => inner(value, scope) && test(value, scope) : test),
}

/** Compiles a query inside any operation, with the same command table. Its step tells whether a value matches. */
export const compileQuery = (site: Site, query: unknown, ...keys: Key[]): Step =>
  site.path.length > 500 ? failSpec(site, 'Too deep') : compile({ ...site, ...selectOperation }, query, ...keys)
