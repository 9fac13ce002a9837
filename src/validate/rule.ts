import { compileInner } from '../core/arguments.js'
import { chain } from '../core/chain.js'
import { failSpec } from '../core/errors.js'
import type { Command, Rule, RuleContext, Scope, Site, Step } from '../core/protocol.js'
import { report } from '../core/report.js'
import { climb, pathOf } from '../core/scope.js'
import { isString } from '../core/values/guards.js'

export const ruleContext = (scope: Scope): RuleContext => ({
  parent: scope.up && scope.node,
  root: climb(scope, 0).node,
  path: pathOf(scope),
})

/** Turns what a rule gives, which is true, false or a message, into an issue if it is not true. */
export const applyVerdict = (verdict: unknown, value: unknown, scope: Scope, code: string): unknown => {
  if (isString(verdict) && verdict) return report(value, scope, { code, custom: true, message: () => verdict })
  return verdict ? value : report(value, scope, { code, expected: 'valid' })
}

/** A command of the form `[name, rule, spec?]`. The rule sees the result of `spec`, and only if that has passed. */
/* @__NO_SIDE_EFFECTS__ */
export const ruleCommand = <Name extends string>(
  name: Name,
  compileRule: (rule: Rule, site: Site) => Step,
): Command<Name> => ({
  name,
  list: (site, list) =>
    site.op === 'validate' && list.length < 4 && typeof list[1] === 'function'
      ? chain(compileInner(site, list, 2), compileRule(list[1] as Rule, site))
      : failSpec(site, `Use [${name}, function, spec?] in validate`),
})
