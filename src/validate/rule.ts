import { compileInner } from '../core/arguments.js'
import { hasVanished } from '../core/blank.js'
import { chain } from '../core/chain.js'
import { toJSON } from '../core/compile.js'
import type { Command, Facts, Key, Position, Rule, RuleContext, Site, Step } from '../core/protocol.js'
import { pathOf } from '../core/scope.js'
import { isString } from '../core/values/guards.js'

/** Up to this depth a path is cheaper to build than to put off. */
const SHALLOW = 16

export const ruleContext = (at: Position, root: unknown, signal?: { signal: AbortSignal }): RuleContext => {
  const parent = at.up && at.node
  if (at.depth <= SHALLOW) return { parent, root, path: pathOf(at), ...signal }
  let path: Key[] | undefined
  return {
    parent,
    root,
    get path() {
      return (path ??= pathOf(at))
    },
    ...signal,
  }
}

/** What is wrong, by what a rule gives: true, false or a message. */
export const factsOfVerdict = (verdict: unknown, code: string): Facts | undefined => {
  if (isString(verdict) && verdict) return { code, custom: true, message: () => verdict }
  return verdict ? undefined : { code, expected: 'valid' }
}

const unlessVanished =
  (step: Step): Step =>
  (value, scope) =>
    hasVanished(value, scope) ? value : step(value, scope)

/** A command of the form `[name, rule, spec?]`. The rule sees the result of `spec`, and only if that has passed. */
/* @__NO_SIDE_EFFECTS__ */
export const ruleCommand = <Name extends string>(
  name: Name,
  compileRule: (rule: Rule, site: Site) => Step,
): Command<Name> => ({
  name,
  toJSON,
  list: (site, list) =>
    site.op === 'validate' &&
    list.length < 4 &&
    typeof list[1] === 'function' &&
    chain(compileInner(site, list, 2), unlessVanished(compileRule(list[1] as Rule, site))),
})
