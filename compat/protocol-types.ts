// A plugin that uses each field and argument which the release's protocol declared.
import { adopt, attempt, compile, compilePath, enter, report, type Command, type Scope, type Site } from 'structlet'

const byHand = (node: unknown, up: Scope): Scope => ({
  node,
  up,
  issues: up.issues,
  key: 0,
  out: {},
  dot: up,
  label: '',
})

const flags = (site: Site): unknown[] => [site.rest, site.whole, site.item, site.coerce, site.defer, site.throws]

export const $ALL_OF_IT: Command<'$ALL_OF_IT'> = {
  name: '$ALL_OF_IT',
  value: (site, task, detail) => !task && !detail && compilePath(site, 'a', (start, keys) => [start.node, keys]),
  key: (site, spec, inner) => {
    site.rest = compile({ ...site, defer: undefined }, spec)
    return flags(site).length > 0 && inner
  },
  list: (site, list) => (value, scope) => {
    const { output, issues } = attempt(compile(site, list[1], 1), value, byHand(value, enter(value, scope)))
    const rules = issues.deferred?.map((rule) => (signal: AbortSignal) => rule(signal))
    scope.issues.push({ code: 'own', path: [], message: `${issues.trial} ${rules?.length}` })
    report(value, { node: value, issues: [], maxIssues: 1 }, { message: (place) => place })
    return adopt({ output, issues: issues.map((issue) => ({ ...issue, message: issue.path.join() })) }, scope)
  },
}
