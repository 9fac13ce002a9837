import { wrongUse } from '../core/compile.js'
import { failSpec } from '../core/errors.js'
import type { Key, Operation, Scope, Site, Step } from '../core/protocol.js'
import { readField } from '../core/values/access.js'
import { isList, isMap, isObject, tagOf } from '../core/values/guards.js'

const MONGO_OPERATOR = /^\$(eq|ne|[gl]te?|n?in|and|no[rt]|or|exists|regex|mod|size|all|elemMatch|type|where)$/

export const checkMatch: Operation['check'] = (test, _facts, inner) =>
  inner ? (value, scope) => inner(value, scope) && test(value, scope) : test

export const selectOperation: Operation = {
  op: 'select',

  value: (site, spec) => {
    if (spec === undefined) wrongUse(site, spec)
    // Of the objects that come here, only Dates have a number to compare.
    return typeof spec === 'object' && spec
      ? (value) => value === spec || (tagOf(value) === tagOf(spec) && +value! === +spec)
      : (value) => value === spec
  },

  node: (site, spec, keys) => {
    const isTuple = isList(spec)
    const whole = (site.whole ||= isTuple)
    const steps = keys.map((key) =>
      MONGO_OPERATOR.test(key) ? failSpec(site, `Use fromMongo for ${key}`) : site.compile(site, spec[key], key),
    )
    const ownOnly = keys.map((key) => key in {})
    // A map of operators alone says nothing about the type.
    if (!keys.length && Object.keys(spec).length) return
    return (node, up) => {
      if (!isObject(node)) return false
      const scope = { node, up } as Scope
      for (let index = 0; index < keys.length; index++)
        if (!steps[index](readField(node, keys[index], ownOnly[index]), scope)) return false
      // Most values fail at a field, so the dearer test of the kind comes last.
      return (isTuple ? isList(node) : isMap(node)) && (!whole || Object.keys(node).length === keys.length)
    }
  },

  check: checkMatch,
}

/** Compiles a query inside any operation, with the same command table. Its step tells whether a value matches. */
export const compileQuery = (site: Site, query: unknown, ...keys: Key[]): Step =>
  site.path.length > 500 ? failSpec(site, 'Too deep') : site.compile({ ...site, ...selectOperation }, query, ...keys)
