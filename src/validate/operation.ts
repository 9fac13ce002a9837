import { chain } from '../core/chain.js'
import { hasPaths } from '../core/interpolate.js'
import { findPathReader } from '../core/path.js'
import type { Operation, Step } from '../core/protocol.js'
import { report } from '../core/report.js'
import { fitsKind, kindOf } from '../core/values/kind-of.js'
import { compileContainer } from './container.js'

/** A literal fills in for a missing or null value, and fixes the type of any other. */
export const compileLiteral = (literal: unknown): Step => {
  const expected = kindOf(literal)
  return (value, scope) =>
    value == null ? literal : fitsKind(value, expected, literal) ? value : report(value, scope, { expected })
}

export const checkValue: Operation['check'] = (test, facts, inner) =>
  chain(inner, (value, scope) => (test(value, scope) ? value : report(value, scope, facts(value))))

export const validateOperation: Operation = {
  op: 'validate',

  value: (site, spec) => (hasPaths(spec) ? findPathReader(site).compileDefault(site, spec) : compileLiteral(spec)),

  node: compileContainer,

  check: checkValue,
}
